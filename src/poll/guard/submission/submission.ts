// The guard's first question: what would this field send? The user's input is safe if the answer is the
// same before and after an update. Each rule below shows markup before → after that makes a form wait.

import type { Plan } from '../../match/plan.js';
import { describeOwn } from '../../snapshot/description.js';
import {
  attributeKeysOf,
  isAddressKey,
  isField,
  isFixed,
  nameOf,
  isPressable,
} from '../../snapshot/features.js';
import { controlsIn } from '../../snapshot/rows.js';
import { ancestorsOf, filterIn, type Snapshot } from '../../snapshot/snapshot.js';
import { renumberedKeys, type RowPair } from '../record/same-record.js';
import { changedNames, changesFrom } from './form-changes.js';
import { formElementOf, formOf, numberedWith, ownerOf, type Form } from './forms.js';
import { keepsItsName } from './names.js';

export interface Submission {
  form: Form | undefined;
  /** The form's action, and what the field's own attributes say of where it goes. */
  address: string;
  /** The hidden and read-only fields that name its own record: those in its row, and those with its number. */
  recordFields: Snapshot[];
  /** The buttons and the like that belong to it alone, and say where it is sent. */
  senders: Snapshot[];
}

/** What would no longer be the same, with the names of the fields and buttons that make it so. */
export interface Difference {
  reason: 'name' | 'destination' | 'option';
  fields?: string[];
}

/**
 * A field with no form is sent nowhere, unless by a script of a button right beside it.
 *
 *   <textarea></textarea> <button hx-post="/41">               counts
 *   <input type="search"> <p>Order 41 <button hx-post="/41">   does not
 */
function partsBeside(control: Snapshot, root: Snapshot): Snapshot[] {
  const path = ancestorsOf(control, root.parent);
  const holder = path.find((each) => controlsIn(each).includes('button'));
  const isToolbar = ({ parent, children }: Snapshot): boolean =>
    parent === holder && children.every((child) => isPressable(child) || child.text?.trim() === '');
  const isBeside = (part: Snapshot): boolean =>
    path.includes(part) ||
    (isPressable(part) && (path.includes(part.parent!) || isToolbar(part.parent!)));
  return holder ? describeOwn(holder).parts.filter(isBeside) : [];
}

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
  const near = row ? describeOwn(row).parts : form ? [] : partsBeside(control, root);
  // Another form in its row says nothing of where it is sent.
  const parts = near.filter((part) => ownerOf(part, root, place) === form?.owner);
  return {
    form,
    address: JSON.stringify([
      keysOf(formElementOf(control, root)),
      isPressable(control) ? control.tag : keysOf(control),
    ]),
    recordFields: form ? [...numberedWith(control, form), ...parts.filter(isFixed)] : [],
    senders: [
      ...(isPressable(control) ? [control] : []),
      ...parts.filter((part) => !isFixed(part)),
    ],
  };
}

/** The names of the senders whose address has given way to one with other numbers. Nothing if none has. */
function renumberedSenders(
  before: Snapshot[],
  after: Snapshot[],
  control: RowPair,
): string[] | undefined {
  // A link's address counts only if that link is the control.
  const addressesOf = (sender: Snapshot): string[] =>
    attributeKeysOf(sender).filter(
      (key) => isAddressKey(key) || (control.includes(sender) && isPressable(sender)),
    );
  const renumbered = renumberedKeys(before.flatMap(addressesOf), after.flatMap(addressesOf));
  const senders = before.filter((sender) =>
    addressesOf(sender).some((key) => renumbered.includes(key)),
  );
  return senders.length ? senders.map(nameOf) : undefined;
}

/** `rows` are those of `submissionOf`, before and after. */
export function differenceIn(
  [old, fresh]: RowPair,
  rows: RowPair | undefined,
  plan: Plan,
): Difference | undefined {
  // <input name="hours[1][11]">  →  <input name="hours[1][12]">
  if (isField(old) && !keepsItsName(old, fresh, plan)) return { reason: 'name' };

  const before = submissionOf(old, rows?.[0], plan.place, plan.place);
  const after = submissionOf(fresh, rows?.[1], plan.answer, plan.place);
  // <form action="/tickets/41">  →  <form action="/tickets/42">
  if (before.address !== after.address || !before.form !== !after.form)
    return { reason: 'destination', fields: isFixed(old) ? [nameOf(old)] : [] };

  const ofForm = before.form && changesFrom(before.form)(after.form!);
  const changes = [
    // <tr><input name="Items[1].Sku" value="A" readonly>  →  value="B"
    changedNames(before.recordFields, after.recordFields, (field) =>
      String(attributeKeysOf(field)),
    ),
    // <tr><button hx-post="/41/save">  →  <tr><button hx-post="/42/save">
    renumberedSenders(before.senders, after.senders, [old, fresh]),
    // <form><input type="hidden" name="ticket" value="41">  →  value="42"
    ofForm?.hidden,
    // <form><button formaction="/reply">  →  <button formaction="/close">, for a field that is in no row
    rows || isPressable(old) ? undefined : ofForm?.buttons,
  ].filter((names) => names !== undefined);
  return changes.length ? { reason: 'destination', fields: changes.flat() } : undefined;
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
