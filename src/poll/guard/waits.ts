// What else holds a part of an answer back, besides a doubt about a row.

import { byKey, describe, identityOf, isRow } from '../snapshot/description.js';
import { matchChildren, type Known } from '../match/matchers.js';
import { forEachIn, open, type Served } from '../snapshot/snapshot.js';

/** `doubt` is the element with the user's input that could not be found in the answer for certain. */
export interface Wait {
  stale?: boolean;
  doubt?: Node | undefined;
}

/** Looks ahead for what would hold back any part of a form, which changes whole or not at all. */
export function findWait(old: Served, fresh: Served, known: Known, form = fresh): Wait | undefined {
  if (old.hash === fresh.hash || !known.input.round.has(old.node)) return undefined;
  const { pairs, doubt } = matchChildren(old, fresh, known);
  if (doubt) return { stale: true, doubt: doubt.node };
  // A row that stays while it is edited must not share its field's name with another record.
  const name = known.input.editing?.getAttribute('name');
  const isReused = ({ attributes }: Served): boolean => attributes.get('name') === name;
  const lingers = pairs.open[0].some(({ node }) => known.beingEdited.has(node));
  if (lingers && describe(form).fields.some(isReused)) return { stale: true };
  return [...pairs.is].map(([was, is]) => findWait(was, is, known, form)).find(Boolean);
}

/** Only a row with an id can take its input to another list. One with keys must not lose that. */
export function findMovedAway(gone: Served[], answer: Served, known: Known): Served | undefined {
  const keysOf = (row: Served): unknown => !row.id && isRow(row) && identityOf(row, describe(row));
  const rows: Served[] = [];
  for (const top of gone)
    forEachIn(top, (each) => !known.withInput.has(each.node) || rows.push(each));
  const others: Served[] = [];
  if (rows.length) forEachIn(answer, (each) => others.push(open(each)));
  const owners = byKey(others, keysOf);
  return rows.find((row) => owners.get(keysOf(row)) && !row.parent!.repeated?.has(keysOf(row)));
}
