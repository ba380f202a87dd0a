// A field keeps its name. Only the number of a numbered row may change.
//
//   hours[1][11]                 →  hours[1][12]                   waits: that is another day
//   note[41], in the first row   →  note[42], in the first row     waits
//   form-0-note, form-0-id=7     →  form-1-note, form-1-id=7       goes on: it follows its hidden field
//   note[0], in the first row    →  note[1], in the second row     goes on: its row has moved by one

import type { Plan } from '../../match/plan.js';
import { textsDigest } from '../../snapshot/description.js';
import { fieldKindOf, nameOf } from '../../snapshot/features.js';
import { memoized } from '../../snapshot/memo.js';
import { ancestorsOf, type Snapshot } from '../../snapshot/snapshot.js';
import { fieldsIn, formOf, prefixesOf } from './forms.js';
import { namesRecord } from '../record/same-record.js';

const numbersIn = (field: Snapshot): number[] => (nameOf(field).match(/\d+/g) ?? []).map(Number);

/** The children that hold a field, each with its place among them. */
const placesIn = memoized(
  ({ children }: Snapshot) =>
    new Map(children.filter((row) => fieldsIn(row).length).map((row, at) => [row, at])),
);

const placeOf = (row: Snapshot): number => placesIn(row.parent!).get(row)!;

/** Whether another row has the same number, as each row of a timesheet has the same days. */
function isShared(field: Snapshot, slot: number, row: Snapshot): boolean {
  const [first, second] = placesIn(row.parent!).keys();
  const other = first === row ? second : first;
  return (other ? fieldsIn(other) : []).some(
    (each) =>
      fieldKindOf(each) === fieldKindOf(field) && numbersIn(each)[slot] === numbersIn(field)[slot],
  );
}

/** That the hidden fields keep their values is checked in submission.ts. */
export function keepsItsName(old: Snapshot, fresh: Snapshot, plan: Plan): boolean {
  const { place, becomes } = plan;
  if (fieldKindOf(old) !== fieldKindOf(fresh)) return false;
  return prefixesOf(old).every((prefix, slot) => {
    const change = numbersIn(fresh)[slot]! - numbersIn(old)[slot]!;
    const hasMovedSo = (row: Snapshot): boolean => {
      const now = becomes.get(row);
      if (!now || placeOf(now) - placeOf(row) !== change) return false;
      // Where ids count, `row-1` is whichever record is second. Only its texts can show a move.
      if (now.id && !namesRecord(now, undefined) && textsDigest(row) !== textsDigest(now))
        return false;
      return !isShared(old, slot, row) && !isShared(fresh, slot, now);
    };
    return (
      change === 0 ||
      formOf(old, place, place)?.numbered.has(prefix) ||
      ancestorsOf(old, place).some(hasMovedSo)
    );
  });
}
