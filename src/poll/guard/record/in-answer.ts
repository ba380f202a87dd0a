// Whether the record of a control that the plan removes is still somewhere in the answer.

import { elementsWithIds } from '../../match/ids.js';
import { listOf, type ListPlan, type Plan } from '../../match/plan.js';
import { describeWhole, textsDigest } from '../../snapshot/description.js';
import { attributeKeysOf, fieldKindOf, isField, isReadOnlyKey } from '../../snapshot/features.js';
import { memoized } from '../../snapshot/memo.js';
import { countsAsRow } from '../../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../../snapshot/snapshot.js';
import { fieldsIn, formOf, numberedWith } from '../submission/forms.js';
import { countKey, hasKey, isUniqueTo, namesRecord } from './same-record.js';

export const idsIn = memoized(
  (root: Snapshot) => new Set(elementsWithIds(root).map(({ id }) => id)),
);

const fieldKindsIn = memoized((root: Snapshot) => new Set(fieldsIn(root).map(fieldKindOf)));

const lookOf = (row: Snapshot): string => row.tag + textsDigest(row);

const newLooksIn = memoized(
  ({ fresh }: ListPlan, { sources }: Plan) =>
    new Set(fresh.filter((row) => !sources.has(row)).map(lookOf)),
);

/** A new row that reads exactly the same may be this one, with other keys. */
function hasLookalike(row: Snapshot, plan: Plan): boolean {
  const list = listOf(plan, row.parent!);
  return Boolean(!row.id && textsDigest(row) && list && newLooksIn(list, plan).has(lookOf(row)));
}

/**
 * `removed` is the outermost element that goes with the control. The answer is `unknown` for a row
 * that has neither an id nor a key of its own. A lone element is `replaced` if another of its kind has come.
 */
export function isRecordInAnswer(
  control: Snapshot,
  removed: Snapshot,
  plan: Plan,
): 'yes' | 'no' | 'unknown' | 'replaced' {
  const { place, answer } = plan;
  const numbered = numberedWith(control, formOf(control, place, place))
    .flatMap(attributeKeysOf)
    .filter((key) => countKey(place, key) === 1);
  const path = ancestorsOf(control, removed.parent);
  const rows = path.filter((each) => countsAsRow(each, place));
  const isInRow = rows.length > 0;
  // Outside a row, a form or an element with an id stands for the record.
  const holders = isInRow ? rows : path.slice(1).filter(({ id, tag }) => id ?? tag === 'form');
  for (const each of holders) {
    if (isInRow && namesRecord(each, plan.becomes.get(each.parent!)))
      return idsIn(answer).has(each.id) ? 'yes' : 'no';
    // A read-only field may be a total, whose change does not show that the record has gone.
    const keys = describeWhole(each).keys.filter(
      (key) => !isReadOnlyKey(key) && isUniqueTo(key, each, place),
    );
    if (!each.id && !keys.length) continue;
    const isThere =
      (each.id && idsIn(answer).has(each.id)) ||
      [...keys, ...numbered].some((key) => hasKey(answer, key)) ||
      (isInRow && hasLookalike(each, plan));
    if (isThere) return 'yes';
    if (isInRow || !isField(control) || !fieldKindsIn(answer).has(fieldKindOf(control)))
      return 'no';
    // A lone form whose action changes may well be the same form. `card-7` is not `card-8`.
    return holders.some(({ id }) => /\d/.test(id!) && !idsIn(answer).has(id)) ? 'replaced' : 'yes';
  }
  return isInRow ? 'unknown' : 'yes';
}
