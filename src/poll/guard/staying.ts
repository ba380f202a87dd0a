// Rule 4: a row that stays for the user holds no other row back, unless their fields would clash.
//
//   the box ids=41 stays, and ids=42 comes           goes on, with both rows
//   form-0-note stays, and a new form-0-note comes   waits

import type { Plan } from '../match/plan.js';
import { attributeKeysOf, isField, isHidden, nameOf } from '../snapshot/features.js';
import { memoized, tally } from '../snapshot/memo.js';
import { isUnchanged } from '../snapshot/mounted.js';
import { ancestorsOf, filterIn, isBox, type Snapshot } from '../snapshot/snapshot.js';
import { changesFrom } from './submission/submission.js';
import { formAt, formElementOf, formOf, numberedWith, type Form } from './submission/forms.js';
import type { Holds } from './holds.js';
import { leadingRowOf } from './record/same-record.js';

/** Boxes of one name differ in their values, and any number of `notes[]` can be sent together. */
const namesIn = memoized((top: Snapshot) =>
  tally(
    filterIn(top, (each) => isField(each) || isHidden(each))
      .map((field) => nameOf(field) + (isBox(field) ? field.attributes.get('value') : ''))
      .filter((name) => name && !name.endsWith('[]')),
  ),
);

/** Whether the row could not be sent as it is, with the form that the answer has. */
function clashes(control: Snapshot, row: Snapshot, old: Form, plan: Plan): boolean {
  const { place, answer, becomes } = plan;
  const scope = becomes.get(old.scope);
  if (!scope) return false;
  const isTakenOver = ([name, count]: [string, number]): boolean =>
    namesIn(old.scope).get(name) === count && namesIn(scope).has(name);
  return (
    [...namesIn(row)].some(isTakenOver) ||
    // A server reads a formset only as far as its count of rows.
    numberedWith(control, old).length > 0 ||
    changesFrom(old)(formAt(scope, answer)).hidden ||
    (old.scope !== place && String(attributeKeysOf(old.scope)) !== String(attributeKeysOf(scope)))
  );
}

/** Keeps a row that the answer no longer has, with the heading above it and a form that it is tied to. */
export function keepRow(control: Snapshot, row: Snapshot, plan: Plan, holds: Holds): void {
  const { place, becomes } = plan;
  const form = formOf(control, place, place);
  if (form && clashes(control, row, form, plan)) return holds.holdElement(form.scope);
  const lead = leadingRowOf(row);
  // The plan uses that heading for another record.
  if (lead && becomes.has(lead) && !isUnchanged(lead, becomes.get(lead)))
    return holds.holdList(row.parent!, row);
  for (const part of [row, lead, formElementOf(control, place)]) {
    const outermostRemoved = ancestorsOf(part, place).findLast((each) => !isKept(each, plan));
    if (outermostRemoved) holds.staying.add(outermostRemoved);
  }
}

/** Below an unchanged element, the plan has no entries. */
const isKept = (old: Snapshot, { becomes }: Plan): boolean =>
  becomes.has(old) || ancestorsOf(old).some((each) => isUnchanged(each, becomes.get(each)));
