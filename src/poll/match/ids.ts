import { pathOf } from '../../core/dom/tree.js';
import type { UserInput } from '../guard/input.js';
import { byKey, isRow } from '../snapshot/description.js';
import { isMarked } from '../snapshot/markers.js';
import type { Known } from './matchers.js';
import { forEachIn, isField, lineOf, records, type Served } from '../snapshot/snapshot.js';

function withIds(root: Served): Map<unknown, Served | undefined> {
  const found: Served[] = [];
  forEachIn(root, (each) => each !== root && each.id && found.push(each));
  return byKey(found, ({ signature }) => signature);
}

/**
 * Finds the nodes whose ids are in both answers once. Each stays the same node wherever the new
 * answer has it, unless that could take the user's input to another record.
 */
export function findKnown(old: Served, fresh: Served, input: UserInput): Known {
  const [before, after] = [withIds(old), withIds(fresh)];

  /** As with fields that are numbered by row, or a `#reply` that each record has in its turn. */
  function mayChangeRecord(was: Served, is: Served): boolean {
    const outer = lineOf(was).slice(1, -lineOf(old).length);
    const nearest = outer.find((each) => each.id ?? isRow(each));
    if (isField(was) && nearest && !nearest.id) return true;
    const [from, to] = [outer, lineOf(is.parent)].map(
      (line) => line.find(({ id }) => id)?.signature,
    );
    if (!input.round.has(was.node) || !from || !to || from === to) return false;
    return isField(was) || (!isRow(was) && !after.has(from) && !before.has(to));
  }

  const byId = new Map<unknown, Served>();
  for (const [signature, was] of before) {
    const is = after.get(signature);
    if (!was || !is || isMarked(was.parent!)) continue;
    if (!input.round.has(old.node) || !mayChangeRecord(was, is)) byId.set(signature, was);
  }
  const carriersOf = (field: Element | undefined): Node[] => {
    const path = pathOf(field);
    const end = path.findIndex((node) => byId.get(records.get(node)?.signature)?.node === node);
    return end < 0 ? path : path.slice(0, end);
  };
  const withInput = new Set([...input.touched, input.editing].flatMap(carriersOf));
  return { byId, input, withInput, beingEdited: new Set(carriersOf(input.editing)) };
}
