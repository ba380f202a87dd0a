// Puts children in order with the fewest moves, as a move costs a node some of its state.

import { unclobbered } from '../../core/dom/unclobbered.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** The longest run of children that are in the `wanted` order already. It includes the one that is pinned. */
export function findUnmoved(
  present: Snapshot[],
  wanted: Snapshot[],
  pinned: Set<Node>,
): Set<Snapshot> {
  const ranks = new Map(present.map((child, rank) => [child, rank]));
  const children = wanted.filter((child) => ranks.has(child));
  const pivotAt = children.findIndex(({ node }) => pinned.has(node));
  type Link = { child: Snapshot; rank: number; previous: Link | undefined };
  /** For each length, the run of that length that ends lowest. */
  const ends: Link[] = [];
  children.forEach((child, at) => {
    const rank = ranks.get(child)!;
    if (pivotAt >= 0 && at < pivotAt !== rank < ranks.get(children[pivotAt]!)!) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.rank < rank) low = middle + 1;
      else high = middle;
    }
    ends[low] = { child, rank, previous: ends[low - 1] };
  });
  const run = new Set<Snapshot>();
  for (let link = ends.at(-1); link; link = link.previous) run.add(link.child);
  return run;
}

/** The `wanted` children, and each that is `staying` after the last above it that does not move. */
export function withStaying(
  wanted: Snapshot[],
  before: Snapshot[],
  unmoved: Set<Snapshot>,
  staying: Set<Snapshot>,
): Snapshot[] {
  const top: Snapshot[] = [];
  const runs = new Map<Snapshot, Snapshot[]>();
  let run = top;
  for (const old of before) {
    if (unmoved.has(old)) runs.set(old, (run = [old]));
    else if (staying.has(old)) run.push(old);
  }
  return [...top, ...wanted.flatMap((child) => runs.get(child) ?? child)];
}

/** Puts the other children around the `unmoved`. One for which `nodeOf` gives nothing is left out. */
export function arrange(
  parent: Node,
  children: Snapshot[],
  unmoved: Set<Snapshot>,
  nodeOf: (child: Snapshot) => Node | null,
): void {
  const pending: Node[] = [];
  for (const child of children) {
    const node = nodeOf(child);
    if (node && unmoved.has(child)) for (const each of pending.splice(0)) put(each, parent, node);
    else if (node) pending.push(node);
  }
  for (const node of pending) put(node, parent, null);
}

/** Where the browser has `moveBefore`, a node keeps its frames, focus and media. */
export function put(node: Node, parent: Node, before: Node | null): void {
  // The parent's own members may be a form's fields, or guards against a framework.
  const methods = Object.getPrototypeOf(parent) as Partial<Record<string, Node['insertBefore']>>;
  const canMove = unclobbered(node).isConnected && parent.isConnected && methods.moveBefore;
  (canMove || methods.insertBefore!).call(parent, node, before);
}
