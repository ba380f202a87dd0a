// Puts children in order with the fewest moves, as a move costs a node some of its state.

import { plain } from '../../core/dom/plain.js';

/** The child of `parent` that is or holds a node. A script may have wrapped it, or taken it away. */
export function childHolding(node: Node, parent: Node): Node | null {
  const outer = plain(node).parentNode;
  return outer === parent ? node : outer && childHolding(outer, parent);
}

/** The longest run of items whose ranks rise, which must include `pivot`. */
export function longestRise<Item>(
  items: Item[],
  rankOf: (item: Item) => number,
  pivot?: Item,
): Set<Item> {
  interface Link {
    item: Item;
    previous: Link | undefined;
  }
  /** For each length, the run of that length that ends lowest. */
  const ends: Link[] = [];
  const pivotAt = items.indexOf(pivot!);
  items.forEach((item, index) => {
    const rank = rankOf(item);
    if (pivot && index < pivotAt !== rank < rankOf(pivot)) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (rankOf(ends[middle]!.item) < rank) low = middle + 1;
      else high = middle;
    }
    ends[low] = { item, previous: ends[low - 1] };
  });
  const run = new Set<Item>();
  for (let link = ends.at(-1); link; link = link.previous) run.add(link.item);
  return run;
}

/** Where the browser has `moveBefore`, a node keeps its frames, focus and media. */
export function put(node: Node, parent: Node, before: Node | null): void {
  // The parent's own members may be a form's fields, or guards against a framework.
  const methods = Object.getPrototypeOf(parent) as Partial<Record<string, Node['insertBefore']>>;
  const canMove = plain(node).isConnected && parent.isConnected && methods.moveBefore;
  (canMove || methods.insertBefore!).call(parent, node, before);
}
