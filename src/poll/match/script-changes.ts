// What scripts have done to a parent's children, and when that gives way to the server.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { childHolding } from '../../core/dom/tree.js';
import { isMarker } from '../snapshot/markers.js';
import { isListItem, type Snapshot } from '../snapshot/snapshot.js';

/** A highlighter splits a text, and leaves the first part in its node. */
const isMissing = ({ node, text, parent }: Snapshot): boolean =>
  (!node.isConnected && !unclobbered(parent!.node).contains(node)) ||
  (text !== null && text !== node.nodeValue && text.startsWith(node.nodeValue!));

/**
 * A script may have taken children out, or put its own in their place, as one that formats a date
 * does. That stays until the server changes them. Then the `restored` come back, and the `standIns` go.
 */
export function findUndone(
  parent: Snapshot,
  isChanged: (child: Snapshot) => boolean,
): { restored: Set<Snapshot>; standIns: Node[] } {
  const undone = { restored: new Set<Snapshot>(), standIns: [] as Node[] };
  if (!parent.children.some(isMissing)) return undone;
  const placeOf = (child: Snapshot): Node | null =>
    isMissing(child) ? null : childHolding(child.node, parent.node);
  const places = new Set(parent.children.map(placeOf));

  let run: Snapshot[] = [];
  function endRun(last: Node | null): void {
    const { length } = undone.standIns;
    for (let node = run.some(isChanged) && last; node && !places.has(node);) {
      if (!isMarker(node)) undone.standIns.push(node);
      node = unclobbered(node).previousSibling;
    }
    for (const child of run) {
      // An item that a filter has taken out of its list is updated where it is.
      const isFiltered = isListItem(child) || (child.text === null && child.node.parentNode);
      if (undone.standIns.length > length || (isChanged(child) && !isFiltered))
        undone.restored.add(child);
    }
    run = [];
  }
  for (const child of parent.children) {
    const place = placeOf(child);
    if (isMissing(child)) run.push(child);
    else if (place && run.length) endRun(unclobbered(place).previousSibling);
  }
  endRun(unclobbered(parent.node).lastChild);
  return undone;
}

/** The rows that a script has added, and that one of `arrivals` has the id or the text of. */
export function findOptimisticRows(parent: Snapshot, arrivals: Snapshot[]): Node[] {
  const places = new Set(parent.children.map(({ node }) => childHolding(node, parent.node)));
  const added = [...unclobbered(parent.node as Element).children].filter(
    (node) => !places.has(node),
  );
  const textOf = (node: Node): string => unclobbered(node).textContent!.replace(/\s/g, '');
  return arrivals.flatMap(({ node, id, text }) => {
    const own = added.length && text === null && textOf(node);
    const at = added.findIndex((row) => unclobbered(row).id === id || (own && textOf(row) === own));
    return at < 0 ? [] : added.splice(at, 1);
  });
}
