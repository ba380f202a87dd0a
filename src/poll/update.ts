// Brings content in line with an answer, in three steps. Only the last touches the page.

import { commit } from './apply/commit.js';
import type { FrameworkLists } from './apply/frameworks.js';
import { check, type ControlsInUse, type GuardResult } from './guard/check.js';
import { planUpdate } from './match/plan.js';
import { inOneUpdate } from './snapshot/memo.js';
import { withoutRowNumbers } from './snapshot/names.js';
import type { Snapshot } from './snapshot/snapshot.js';

/** `place` is the element whose children become those of `answer`. */
export function update(
  place: Snapshot,
  answer: Snapshot,
  inUse: ControlsInUse,
  frameworks: FrameworkLists,
  ignoredFields: string[],
): GuardResult {
  const ignored = new Set(ignoredFields.map(withoutRowNumbers));
  return inOneUpdate(() => {
    const plan = planUpdate(place, answer);
    const verdict = check(plan, inUse);
    commit(plan, verdict, inUse, frameworks);
    return verdict;
  }, ignored);
}
