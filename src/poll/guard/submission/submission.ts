// Rule 2: input is sent to the same place.
//
//   <form action="/tickets/41">        →  <form action="/tickets/42">          waits
//   <input type="hidden" value="41">   →  <input type="hidden" value="42">     waits, but not for another row's
//   <button formaction="/reply">       →  <button formaction="/close">         waits, but not in a row
//   <button hx-post="/41/save">        →  <button hx-post="/42/save">          waits

import { describeOwn } from '../../snapshot/description.js';
import {
  attributeKeysOf,
  isAddressKey,
  isHiddenKey,
  isPressable,
  nameOf,
  withoutNumbers,
} from '../../snapshot/features.js';
import { memoized, tally } from '../../snapshot/memo.js';
import { controlsIn, isRow } from '../../snapshot/rows.js';
import { ancestorsOf, filterIn, isListItem, type Snapshot } from '../../snapshot/snapshot.js';
import { fieldsIn, formElementOf, formOf, numberedWith, prefixesOf, type Form } from './forms.js';
import { renumberedKeys, without, type RowPair, type Sides } from '../record/same-record.js';

/** Django's counts of a formset's rows. */
const ROW_COUNT = /-(TOTAL|INITIAL)_FORMS$/;

/** What a hidden field or a button adds to a request. */
const sentBy = (part: Snapshot): string =>
  [nameOf(part), nameOf(part) && part.attributes.get('value'), attributeKeysOf(part)].join();

const kindOf = (part: Snapshot): string => withoutNumbers(nameOf(part) || sentBy(part));

/** What the hidden fields or the buttons of each form send, without those that belong to its rows. */
function withoutRows(forms: Form[], parts: 'hidden' | 'buttons'): string[][] {
  const rowOf = (part: Snapshot, { scope }: Form): Snapshot | undefined =>
    ancestorsOf(part.parent, scope).find(isRow);
  const counts = forms.map((form) =>
    tally(form[parts].filter((part) => rowOf(part, form)).map(kindOf)),
  );
  // A form may be laid out in rows. It lists records if several have such a part, or there is only one.
  const holdsRecord = (row: Snapshot | undefined, part: Snapshot): unknown =>
    row &&
    (counts.some((count) => count.get(kindOf(part))! > 1) ||
      (isListItem(row) && fieldsIn(row).length === fieldsIn(row.parent!).length));
  return forms.map((form) => {
    const prefixes = new Set(fieldsIn(form.scope).flatMap(prefixesOf));
    const isOfRow = (part: Snapshot): unknown =>
      ROW_COUNT.test(nameOf(part)) ||
      prefixesOf(part).some((prefix) => prefixes.has(prefix)) ||
      holdsRecord(rowOf(part, form), part);
    return form[parts].filter((part) => !isOfRow(part)).map(sentBy);
  });
}

/** What changes for all the controls of a form: `changesFrom(old)(fresh)`. */
export const changesFrom = memoized((old: Form) =>
  memoized((fresh: Form) => {
    const [hidden, freshHidden] = withoutRows([old, fresh], 'hidden');
    const [before, after] = withoutRows([old, fresh], 'buttons');
    return {
      hidden: String(hidden) !== String(freshHidden),
      // A button that only comes, or only goes, takes nothing elsewhere.
      buttons: without(before!, after!).length > 0 && without(after!, before!).length > 0,
    };
  }),
);

/** `row` is the one round the control that its id or its keys make certain, if there is one. */
function readSide(control: Snapshot, row: Snapshot | undefined, root: Snapshot, place: Snapshot) {
  const form = formOf(control, root, place);
  const keysOf = (element: Snapshot | undefined): string[] =>
    element ? attributeKeysOf(element).filter((key) => !row || isAddressKey(key)) : [];
  const rowKeys = row ? describeOwn(row).keys : [];
  // With no form, a script sends the input, as htmx does for the nearest button.
  const withButton = (): Snapshot | undefined =>
    ancestorsOf(control, root.parent).find((each) => controlsIn(each).includes('button'));
  const holder = row ?? (form ? undefined : withButton());
  return {
    form,
    /** These must not change at all. */
    exact: JSON.stringify([
      keysOf(formElementOf(control, root)),
      isPressable(control) ? control.tag : keysOf(control),
      numberedWith(control, form).map(attributeKeysOf),
      rowKeys.filter(isHiddenKey),
    ]),
    /** These must keep their numbers. */
    addresses: [
      ...(isPressable(control) ? attributeKeysOf(control) : []),
      ...(holder ? describeOwn(holder).keys.filter(isAddressKey) : []),
    ],
  };
}

export function isSentElsewhere(
  [old, fresh]: RowPair,
  known: RowPair | undefined,
  { place, answer }: Sides,
): boolean {
  const before = readSide(old, known?.[0], place, place);
  const after = readSide(fresh, known?.[1], answer, place);
  if (before.exact !== after.exact || renumberedKeys(before.addresses, after.addresses).length)
    return true;
  if (!before.form || !after.form) return before.form !== after.form;
  const { hidden, buttons } = changesFrom(before.form)(after.form);
  return hidden || (buttons && !known && !isPressable(old));
}

const optionValuesIn = (select: Snapshot): string[] =>
  filterIn(select, ({ tag }) => tag === 'option').map(
    ({ node }) => (node as HTMLOptionElement).value,
  );

/** An option that a script has added is not the server's to take away. */
export function losesChosenOption(old: Snapshot, fresh: Snapshot): boolean {
  const { selectedOptions } = old.node as Partial<HTMLSelectElement>;
  if (old.tag !== 'select') return false;
  const [before, after] = [optionValuesIn(old), optionValuesIn(fresh)];
  return [...selectedOptions!].some(
    ({ value }) => before.includes(value) && !after.includes(value),
  );
}
