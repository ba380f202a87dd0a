// What scripts have done to a parent's children, and when that gives way to the server.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { childHolding } from '../apply/arrange.js';
import { isMarker } from '../snapshot/markers.js';
import { isListItem, lineOf, records, snapshot, type Served } from '../snapshot/snapshot.js';

export const RESET = '[data-poll-reset]';

/** A highlighter splits a text, and leaves the first part in its node. */
const isMissing = ({ node, text, parent }: Served): boolean =>
  (!node.isConnected && !unclobbered(parent!.node).contains(node)) ||
  (text !== null && text !== node.nodeValue && text.startsWith(node.nodeValue!));

/**
 * A script may have taken children out, or put its own in their place, as one that formats a date
 * does. That stays until the server changes them. Then the `missing` come back, and the `standIns` go.
 */
export function findUndone(
  parent: Served,
  isChanged: (child: Served) => boolean,
): { missing: Set<Served>; standIns: Node[] } {
  const undone = { missing: new Set<Served>(), standIns: [] as Node[] };
  if (!parent.children.some(isMissing)) return undone;
  const placeOf = (child: Served): Node | null =>
    isMissing(child) ? null : childHolding(child.node, parent.node);
  const places = new Set(parent.children.map(placeOf));

  let run: Served[] = [];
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
        undone.missing.add(child);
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
export function findForerunners(parent: Served, arrivals: Served[]): Node[] {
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

/** Takes an element as it is now for the previous answer, so that the next one undoes scripts' work. */
export function recordAgain(old: Served, roundInput: Set<Node>): void {
  const now = snapshot(old.node, (each) => {
    const was = records.get(each.node);
    Object.assign(each, { original: was?.original, repeated: was?.repeated });
    // What is left out of the record is left alone in the page.
    each.children = each.children.filter(({ node }) => records.has(node) || !roundInput.has(node));
    const attributes = new Map(each.attributes);
    if (was?.attributes.has('open')) attributes.set('open', was.attributes.get('open')!);
    else attributes.delete('open');
    each.attributes = attributes;
  });
  records.set(old.node, Object.assign(old, now, { parent: old.parent }));
  for (const child of old.children) child.parent = old;
  for (const each of lineOf(old)) each.hash = NaN;
}
