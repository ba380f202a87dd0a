import { isControl } from '../snapshot/features.js';
import { isFrameworkList } from '../snapshot/mounted.js';
import { isRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { byKey } from './pairs.js';

/** A row that has not been read holds no id. */
export function elementsWithIds(parent: Snapshot, found: Snapshot[] = []): Snapshot[] {
  for (const child of parent.readChildren ?? []) {
    if (child.id) found.push(child);
    elementsWithIds(child, found);
  }
  return found;
}

/** From each new element to the old one with its id, wherever in the content that is. */
export function pairAcrossLists(place: Snapshot, answer: Snapshot): Map<Snapshot, Snapshot> {
  const byId = (root: Snapshot): Map<unknown, Snapshot | undefined> =>
    byKey(elementsWithIds(root), ({ signature }) => signature);
  const before = byId(place);
  const pairs = new Map<Snapshot, Snapshot>();
  for (const [signature, fresh] of before.size ? byId(answer) : []) {
    const old = before.get(signature);
    if (!old || !fresh || isFrameworkList(old.parent!)) continue;
    // Its id may be numbered by position, as in `id_form-1-note`. It goes with its row instead.
    if (isControl(old) && ancestorsOf(old.parent, place).some(isRow)) continue;
    pairs.set(fresh, old);
  }
  return pairs;
}
