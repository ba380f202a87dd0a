// Whether the record of a control that the plan removes is still somewhere in the answer.

import { elementsWithIds } from '../match/ids.js';
import { listOf, type Plan } from '../match/plan.js';
import { describeWhole, textsDigest } from '../snapshot/description.js';
import { fieldKindOf, isField } from '../snapshot/features.js';
import { memoized } from '../snapshot/memo.js';
import { countsAsRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { fieldsIn, numberedKeysOf, scopeOf } from './forms.js';
import { countKey, hasKey, isItsAlone } from './identity.js';

export const idsIn = memoized(
  (root: Snapshot) => new Set(elementsWithIds(root).map(({ id }) => id)),
);

const fieldKindsIn = memoized((root: Snapshot) => new Set(fieldsIn(root).map(fieldKindOf)));

/** A new row that reads exactly the same may be this one, with other keys. */
function hasLookalike(row: Snapshot, plan: Plan): boolean {
  const isLookalike = (other: Snapshot): boolean =>
    !plan.sources.has(other) && other.tag === row.tag && textsDigest(other) === textsDigest(row);
  return Boolean(!row.id && textsDigest(row) && listOf(plan, row.parent!)?.fresh.some(isLookalike));
}

/**
 * `removed` is the outermost element that goes with the control. The answer is `unknown` for a row
 * that has neither an id nor a key of its own.
 */
export function isRecordInAnswer(
  control: Snapshot,
  removed: Snapshot,
  plan: Plan,
): 'yes' | 'no' | 'unknown' {
  const { place, answer } = plan;
  const numbered = numberedKeysOf(control, scopeOf(control, place, place)).filter(
    (key) => countKey(place, key) === 1,
  );
  const path = ancestorsOf(control, removed.parent);
  const rows = path.filter((each) => countsAsRow(each, place));
  const isInRow = rows.length > 0;
  // Outside a row, a form or an element with an id stands for the record.
  const holders = isInRow ? rows : path.slice(1).filter(({ id, tag }) => id ?? tag === 'form');
  for (const each of holders) {
    const keys = describeWhole(each).keys.filter((key) => isItsAlone(key, each, place));
    if (!each.id && !keys.length) continue;
    const isThere =
      (each.id && idsIn(answer).has(each.id)) ||
      [...keys, ...numbered].some((key) => hasKey(answer, key)) ||
      // A lone form whose action changes may well be the same form.
      (isInRow
        ? hasLookalike(each, plan)
        : isField(control) && fieldKindsIn(answer).has(fieldKindOf(control)));
    return isThere ? 'yes' : 'no';
  }
  return isInRow ? 'unknown' : 'yes';
}
