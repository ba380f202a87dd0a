// What tells one record from another in a list that has no ids.

import { forEachIn, isField, open, type Served } from './served.js';

export interface Description {
  /** Where its input goes: the actions, hidden values and `data-id`s that it holds. */
  keys: string;
  /** The ids that it holds, apart from those of fields. */
  ids: string;
  /** The names and ids of its fields. These may be numbered by position. */
  fieldNames: string;
  /** Its texts up to the first one that has a letter. */
  heading: string;
  /** Its links, images, data and texts. Small counts are left out, as they turn up anywhere. */
  words: string[];
}

const KEY = /^(action|data-([\w-]+-)?(id|key))$/;

/** The attributes that may be all that sets a row apart. */
const DETAIL = /^(href|src|alt|title|value|data-.+)$/;

/** A token changes in every answer, and says nothing of the record. */
const isToken = (attributes: Served['attributes']): boolean =>
  /token|[cx]srf|nonce/i.test(attributes.get('name') ?? '');

/** The attributes of a node itself that name a record. */
export function keysOf({ type, attributes }: Served): string {
  const isHidden = /^input hidden/.test(type) && !isToken(attributes);
  return [...attributes]
    .filter(([name]) => KEY.test(name) || (isHidden && name === 'value'))
    .join();
}

function detailsOf({ attributes }: Served): string[] {
  if (isToken(attributes)) return [];
  return [...attributes].filter(([name]) => DETAIL.test(name)).map(String);
}

export function describe(served: Served): Description {
  const description: Description = { keys: '', ids: '', fieldNames: '', heading: '', words: [] };
  let headed = false;
  forEachIn(served, (each) => {
    description.keys += keysOf(open(each));
    if (isField(each)) description.fieldNames += each.type;
    else description.ids += each.id ?? '';
    description.words.push(...detailsOf(each));

    const text = each.type === '#text' && !isField(each.owner!) && each.text!.trim();
    if (!text) return;
    if (!headed) description.heading += `${text}\0`;
    headed ||= /\p{L}/u.test(text);
    if (/\p{L}|\d{3}/u.test(text)) description.words.push(text);
  });
  return description;
}

/** Whether it is an item of a list, or has a sibling with the same tag and fields. */
export function isRow(served: Served): boolean {
  const tagOf = ({ type }: Served): string => type.split(' ', 1)[0]!;
  const isAlike = (other: Served): unknown =>
    other !== served && other.fields === served.fields && tagOf(other) === tagOf(served);
  return /^(li|tr) /.test(served.type) || Boolean(served.owner?.children.some(isAlike));
}

export function isInRow(served: Served | undefined): boolean {
  return served !== undefined && (isRow(served) || isInRow(served.owner));
}

/** Each key with the one item that has it, or with nothing if several have. */
export function byKey<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown,
): Map<unknown, Item | undefined> {
  const map = new Map<unknown, Item | undefined>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) map.set(key, map.has(key) ? undefined : item);
  }
  return map;
}
