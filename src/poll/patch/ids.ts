import { pathOf } from '../../core/dom/tree.js';
import { byKey, isRow } from './keys.js';
import { forEachIn, isField, type Served } from './served.js';

const hasId = ({ id }: Served): boolean => id !== undefined;

function byId(root: Served): Map<unknown, Served | undefined> {
  const found: Served[] = [];
  forEachIn(root, (each) => each !== root && hasId(each) && found.push(each));
  return byKey(found, ({ type }) => type);
}

/** What holds a node, from the inside out, up to the first that has an id. */
function holdersOf({ owner }: Served, root: Served): Served[] {
  if (!owner || owner === root) return [];
  return hasId(owner) ? [owner] : [owner, ...holdersOf(owner, root)];
}

/**
 * The nodes whose ids are in both answers once, under their types. Each stays the same node wherever
 * the new answer has it, unless that could take what the user entered to another record.
 */
export function findSurvivors(
  old: Served,
  fresh: Served,
  entries: Element[],
): Map<unknown, Served> {
  const [before, after] = [byId(old), byId(fresh)];
  const holdsEntry = new Set<Node>(entries.flatMap(pathOf));

  /** As with a `#reply` that each record has in its turn, or fields that are numbered by row. */
  function mayChangeRecord(was: Served, is: Served): boolean {
    const holders = holdersOf(was, old);
    if (isField(was) && holders.some((holder) => !hasId(holder) && isRow(holder))) return true;
    if (!holdsEntry.has(was.node)) return false;
    const [from, to] = [holders.find(hasId), holdersOf(is, fresh).find(hasId)];
    if (!from || !to || from.type === to.type) return false;
    return isField(was) || (!isRow(was) && !after.has(from.type) && !before.has(to.type));
  }

  const survivors = new Map<unknown, Served>();
  for (const [type, was] of before) {
    const is = after.get(type);
    if (!was || !is || (was.owner!.original && was.owner!.anchored)) continue;
    if (!holdsEntry.has(old.node) || !mayChangeRecord(was, is)) survivors.set(type, was);
  }
  return survivors;
}
