import { byKey, isRow } from './keys.js';
import { marksList } from './markers.js';
import { forEachIn, isField, lineOf, type Served } from './served.js';

function byId(root: Served): Map<unknown, Served | undefined> {
  const found: Served[] = [];
  forEachIn(root, (each) => each !== root && each.id && found.push(each));
  return byKey(found, ({ signature }) => signature);
}

/** Whether a framework has marked a parent's children as its own to change. */
export const isMarked = ({ original, markers }: Served): boolean =>
  Boolean(original && markers?.some(marksList));

/**
 * The nodes whose ids are in both answers once, under their signatures. Each stays the same node
 * wherever the new answer has it, unless that could take the user's input to another record.
 */
export function findKnownById(
  old: Served,
  fresh: Served,
  roundInput: Set<Node>,
): Map<unknown, Served> {
  const [before, after] = [byId(old), byId(fresh)];

  /** As with fields that are numbered by row, or a `#reply` that each record has in its turn. */
  function mayChangeRecord(was: Served, is: Served): boolean {
    const outer = lineOf(was).slice(1, -lineOf(old).length);
    const nearest = outer.find((each) => each.id ?? isRow(each));
    if (isField(was) && nearest && !nearest.id) return true;
    const [from, to] = [outer, lineOf(is.parent)].map(
      (line) => line.find(({ id }) => id)?.signature,
    );
    if (!roundInput.has(was.node) || !from || !to || from === to) return false;
    return isField(was) || (!isRow(was) && !after.has(from) && !before.has(to));
  }

  const known = new Map<unknown, Served>();
  for (const [signature, was] of before) {
    const is = after.get(signature);
    if (!was || !is || isMarked(was.parent!)) continue;
    if (!roundInput.has(old.node) || !mayChangeRecord(was, is)) known.set(signature, was);
  }
  return known;
}
