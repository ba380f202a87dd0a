// What tells one row from another when it has no id.

import { forEachIn, inputType, isBox, isField, isListItem, open, type Served } from './snapshot.js';

export interface Description {
  /** Where its links, forms and buttons lead, the values of its hidden fields and boxes, `data-id`. */
  keys: string[];
  /** Those of its keys that say where typed text is saved: actions, hidden values and `data-id`. */
  formKeys: string[];
  /** Its texts, and the attributes that stand for text, such as `alt`. */
  texts: string[];
  fields: Served[];
  /** The rows of the lists in it, if it was described as a container. They add nothing above. */
  rows: Served[];
}

/** A token changes in every answer, and says nothing of the record. */
const TOKEN = /token|[cx]srf|nonce|viewstate|^__/i;

const FORM_KEY = /^(action|data-([\w-]+-)?(id|key))$/;
const REQUEST = /^(formaction|data-(href|url)|(data-)?hx-(get|post|put|patch|delete|vals))$/;
const OF_LINK_OR_BUTTON = /^(href|value)$|click/;
const NOWHERE = /^(#?|javascript:(void.*|;)?)$/;
const TEXT = /^(src|alt|title|value|data-.+)$/;

const withoutTokens = (address: string): string =>
  address.replace(/[?&][^=&]*=[^&#]*/g, (pair) => (TOKEN.test(pair.split('=')[0]!) ? '' : pair));

function addAttributes(served: Served, { keys, formKeys, texts }: Description): void {
  if (TOKEN.test(served.attributes.get('name') ?? '')) return;
  for (const [name, value] of served.attributes) {
    const key = `${name}=${withoutTokens(value)}`;
    const isFormKey = FORM_KEY.test(name) || (name === 'value' && inputType(served) === 'hidden');
    const isPressed = served.tag === 'a' || served.tag === 'button' || isBox(served);
    const leads = REQUEST.test(name) || (isPressed && OF_LINK_OR_BUTTON.test(name));
    if (isFormKey) formKeys.push(key);
    if (isFormKey || (leads && !NOWHERE.test(value))) keys.push(key);
    else if (TEXT.test(name) && !isField(served)) texts.push(key);
  }
}

/** What `isRow` picks is listed and not looked into. */
export function describe(top: Served, isRow?: (inner: Served) => unknown): Description {
  const description: Description = { keys: [], formKeys: [], texts: [], fields: [], rows: [] };
  forEachIn(top, (each) => {
    if (each !== top && isRow?.(each)) return description.rows.push(each) > 0;
    addAttributes(open(each), description);
    if (each.tag === '#text' && each.text!.trim()) description.texts.push(each.text!.trim());
    // What a field holds is the user's to change.
    return isField(each) && description.fields.push(each) > 0;
  });
  return description;
}

/** What a row is known by, if it has keys. `repeated` remembers these too. */
export const identityOf = ({ signature }: Served, { keys }: Description): string =>
  keys.length ? signature + keys.join() : '';

/** Its tag and its first class. */
export const lookOf = ({ signature, attributes }: Served): string =>
  `${signature}.${attributes.get('class')?.split(' ')[0]}`;

/** Like siblings have the same kind: the same tag and fields, or with no fields the same look. */
export const kindOf = (served: Served): string =>
  served.fields ? `${served.signature} ${served.fields}` : lookOf(served);

/** Its tag, and whether it has fields at all. */
export const roughKindOf = ({ signature, fields }: Served): string => `${signature} ${fields > 0}`;

/** Each key with the one item that has it, or with nothing if several have. */
export function byKey<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => unknown,
): Map<unknown, Item | undefined> {
  const map = new Map<unknown, Item | undefined>();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      if (key) map.set(key, !map.has(key) || map.get(key) === item ? item : undefined);
    }
  }
  return map;
}

/** The kinds and keys of which a parent has ever had several children, with those of `children`. */
export function noteRepeats(
  parent: Served,
  children = parent.children,
  keysOf: (child: Served) => unknown = (child) => [
    lookOf(child),
    kindOf(child),
    roughKindOf(child),
  ],
): Set<unknown> {
  const repeated = (parent.repeated ??= new Set());
  for (const [key, sole] of byKey(children, keysOf)) if (!sole) repeated.add(key);
  return repeated;
}

/** A row is an item of a list or table, or one of several like siblings. */
export function isRow(served: Served): boolean {
  const { parent, tag, id, text } = served;
  if (isListItem(served)) return true;
  if (!parent || text !== null || tag === 'td' || tag === 'th') return false;
  if (id) return parent.children.some((other) => other !== served && other.tag === tag);
  return (parent.repeated ?? noteRepeats(parent)).has(kindOf(served));
}
