// What one node says of the record that it belongs to: its keys and its texts.

import { isToken, namesNoRecord } from './names.js';
import { filterIn, inputType, isBox, type Snapshot } from './snapshot.js';

const RECORD_ID = /^data-([\w-]+-)?(id|key|pk)$/;
const REQUEST = /^(action|formaction|data-(href|url)|(data-)?hx-(get|post|put|patch|delete|vals))$/;
const NOWHERE = /^(#?|javascript:(void.*|;)?)$/;
const TEXT = /^(src|alt|title|value|data-.+)$/;

const withoutTokens = (address: string): string =>
  address.replace(/[?&]([^=&]*)=[^&#]*/g, (pair, name: string) => (isToken(name) ? '' : pair));

/** Some forms number their fields by position, as in `form-0-note`. */
export const withoutNumbers = (text = ''): string => text.replace(/\d/g, '');

export const nameOf = ({ attributes }: Snapshot): string => attributes.get('name') ?? '';

export const isHidden = (snapshot: Snapshot): boolean => inputType(snapshot) === 'hidden';

export const isButton = (snapshot: Snapshot): boolean =>
  snapshot.tag === 'button' || /submit|button|image|reset/.test(inputType(snapshot)!);

export const isPressable = (snapshot: Snapshot): boolean =>
  snapshot.tag === 'a' || isButton(snapshot);

export const isField = (snapshot: Snapshot): boolean =>
  /^(input|textarea|select)$/.test(snapshot.tag)
    ? !isHidden(snapshot) && !isButton(snapshot)
    : snapshot.attributes.has('contenteditable') ||
      (snapshot.attributes.has('name') && snapshot.tag.includes('-'));

export const isReadOnly = (snapshot: Snapshot): boolean =>
  snapshot.attributes.has('readonly') &&
  /^(input|textarea)$/.test(snapshot.tag) &&
  isField(snapshot) &&
  !isBox(snapshot) &&
  nameOf(snapshot) !== '';

/** Whether it is sent with a value that the user cannot change, and so may name a record. */
export const isFixed = (snapshot: Snapshot): boolean =>
  (isHidden(snapshot) || isReadOnly(snapshot)) && !namesNoRecord(nameOf(snapshot));

/** A field's value as the server sent it. */
export function sentValueOf(field: Snapshot): string {
  const textOf = (element: Snapshot): string =>
    filterIn(element, ({ text }) => text)
      .map(({ text }) => text)
      .join('');
  if (field.tag === 'textarea') return textOf(field);
  if (field.tag !== 'select') return field.attributes.get('value') ?? '';
  return filterIn(field, ({ attributes }) => attributes.has('selected'))
    .map((option) => option.attributes.get('value') ?? textOf(option).trim())
    .join();
}

export const isControl = (snapshot: Snapshot): boolean =>
  isField(snapshot) || isPressable(snapshot);

/** Which field it is within its row, whatever the row's number. */
export const fieldKindOf = (field: Snapshot): string =>
  [
    field.tag,
    inputType(field),
    withoutNumbers(nameOf(field)),
    isBox(field) && field.attributes.get('value'),
  ].join();

export const isIdKey = (key: string): boolean => RECORD_ID.test(key.split('=')[0]!);

export const isReadOnlyKey = (key: string): boolean => key.startsWith('readonly ');

/** Whether it says where input is sent. A link, another box and `data-status-id` do not. */
export const isAddressKey = (key: string): boolean =>
  !/^((data-)?href=|checkbox|radio|data-[\w-]+-(id|key|pk)=)/.test(key);

export interface Features {
  /** Where links, forms and buttons lead, the values of hidden fields, read-only fields and boxes, and `data-id`. */
  keys: string[];
  /** Texts, and the attributes that stand for text, such as `alt`. */
  texts: string[];
}

export function addFeatures(snapshot: Snapshot, { keys, texts }: Features): void {
  const text = snapshot.tag === '#text' && snapshot.text!.trim();
  if (text) texts.push(text);
  if (!snapshot.attributes.size || namesNoRecord(nameOf(snapshot))) return;
  if (isReadOnly(snapshot))
    keys.push(`readonly ${withoutNumbers(nameOf(snapshot))} value=${sentValueOf(snapshot)}`);
  const isSent = isHidden(snapshot) || isBox(snapshot) || snapshot.tag === 'button';
  const isPressed = isPressable(snapshot) || isBox(snapshot);
  for (const [name, value] of snapshot.attributes) {
    const feature = `${name}=${withoutTokens(value)}`;
    const leads = REQUEST.test(name) || (isPressed && /^href$|click/.test(name));
    if (name === 'value' && isSent) {
      keys.push(`${inputType(snapshot)} ${withoutNumbers(nameOf(snapshot))} ${feature}`);
    } else if (RECORD_ID.test(name) || (leads && !NOWHERE.test(value))) keys.push(feature);
    else if (TEXT.test(name) && !isField(snapshot)) texts.push(feature);
  }
}

/** The keys in an element's own attributes. */
export function attributeKeysOf(snapshot: Snapshot): string[] {
  const keys: string[] = [];
  addFeatures(snapshot, { keys, texts: [] });
  return keys;
}
