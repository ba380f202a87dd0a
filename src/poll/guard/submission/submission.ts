// The guard's first question: what would this field send? The user's input is safe if the answer is the
// same before and after an update. Each rule below shows markup before → after that makes a form wait.

import type { Plan } from '../../match/plan.js';
import { describeOwn } from '../../snapshot/description.js';
import {
  attributeKeysOf,
  isAddressKey,
  isField,
  isHiddenKey,
  isPressable,
} from '../../snapshot/features.js';
import { controlsIn } from '../../snapshot/rows.js';
import { ancestorsOf, filterIn, type Snapshot } from '../../snapshot/snapshot.js';
import { renumberedKeys, type RowPair } from '../record/same-record.js';
import { changesFrom } from './form-changes.js';
import { formElementOf, formOf, numberedWith, type Form } from './forms.js';
import { keepsItsName } from './names.js';

export interface Submission {
  form: Form | undefined;
  /** The form's action, and what the field's own attributes say of where it goes. */
  address: string;
  /** The hidden values that name the field's own record: those in its row, and those with its number. */
  recordValues: string[];
  /** Where the buttons of its row send it. */
  rowAddresses: string[];
}

/** What would no longer be the same. */
export type Difference = 'name' | 'destination' | 'option';

/** `row` is the one around the control that its id or its keys make certain, if there is one. */
function submissionOf(
  control: Snapshot,
  row: Snapshot | undefined,
  root: Snapshot,
  place: Snapshot,
): Submission {
  const form = formOf(control, root, place);
  const keysOf = (element: Snapshot | undefined): string[] =>
    element ? attributeKeysOf(element).filter((key) => !row || isAddressKey(key)) : [];
  // With no form, a script sends the input, as htmx does for the nearest button.
  const withButton = (): Snapshot | undefined =>
    ancestorsOf(control, root.parent).find((each) => controlsIn(each).includes('button'));
  const holder = row ?? (form ? undefined : withButton());
  return {
    form,
    address: JSON.stringify([
      keysOf(formElementOf(control, root)),
      isPressable(control) ? control.tag : keysOf(control),
    ]),
    recordValues: [
      ...numberedWith(control, form).flatMap(attributeKeysOf),
      ...(row ? describeOwn(row).keys.filter(isHiddenKey) : []),
    ],
    rowAddresses: [
      ...(isPressable(control) ? attributeKeysOf(control) : []),
      ...(holder ? describeOwn(holder).keys.filter(isAddressKey) : []),
    ],
  };
}

/** `rows` are those of `submissionOf`, before and after. */
export function differenceIn(
  [old, fresh]: RowPair,
  rows: RowPair | undefined,
  plan: Plan,
): Difference | undefined {
  // <input name="hours[1][11]">  →  <input name="hours[1][12]">
  if (isField(old) && !keepsItsName(old, fresh, plan)) return 'name';

  const before = submissionOf(old, rows?.[0], plan.place, plan.place);
  const after = submissionOf(fresh, rows?.[1], plan.answer, plan.place);
  // <form action="/tickets/41">  →  <form action="/tickets/42">
  if (before.address !== after.address || !before.form !== !after.form) return 'destination';
  // <tr><input type="hidden" name="id" value="41">  →  value="42"
  if (String(before.recordValues) !== String(after.recordValues)) return 'destination';
  // <tr><button hx-post="/41/save">  →  <tr><button hx-post="/42/save">
  if (renumberedKeys(before.rowAddresses, after.rowAddresses).length) return 'destination';

  const changes = before.form && changesFrom(before.form)(after.form!);
  // <form><input type="hidden" name="ticket" value="41">  →  value="42"
  if (changes?.hidden) return 'destination';
  // <form><button formaction="/reply">  →  <button formaction="/close">, for a field that is in no row
  if (changes?.buttons && !rows && !isPressable(old)) return 'destination';
  return undefined;
}

const optionValuesIn = (select: Snapshot): string[] =>
  filterIn(select, ({ tag }) => tag === 'option').map(
    ({ node }) => (node as HTMLOptionElement).value,
  );

/**
 * An option that a script has added is not the server's to take away.
 *
 *   <select><option>A<option>B  →  <select><option>A    if the user has chosen B
 */
export function losesChosenOption(old: Snapshot, fresh: Snapshot): boolean {
  if (old.tag !== 'select') return false;
  const [before, after] = [optionValuesIn(old), optionValuesIn(fresh)];
  return [...(old.node as HTMLSelectElement).selectedOptions].some(
    ({ value }) => before.includes(value) && !after.includes(value),
  );
}
