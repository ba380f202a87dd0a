// Where a prompt must go to be seen. `position: sticky` will not do: it fails inside any ancestor
// with `overflow: hidden`, piles up the parts of a placeholder, and leaves it under a fixed header.

import { listen } from '../../core/dom/listen.js';
import { shownPart } from '../../core/dom/shown-part.js';
import { pathOf } from '../../core/dom/tree.js';
import { perView, viewOf } from '../../core/dom/view.js';

/** One listener on a window serves all its gates. Gives a function that adds a follower. */
const onScrollIn = /* @__PURE__ */ perView(({ window }) => {
  const followers = new Set<() => void>();
  const notify = (): void => followers.forEach((each) => each());
  let stop: () => void;
  return (follower: () => void): (() => void) => {
    if (!followers.size) {
      stop = listen(window, ['scroll', 'resize'], notify, true);
    }
    followers.add(follower);
    return () => followers.delete(follower) && !followers.size && stop();
  };
});

/** Calls `listener` when the gate may have moved on the screen. Returns a function that stops that. */
export function onAncestorScroll(gate: Element, listener: () => void): () => void {
  // A `scroll` event does not leave the shadow root that it is fired in.
  const roots = pathOf(gate).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const stops = [
    onScrollIn(viewOf(gate))(listener),
    ...roots.map((root) => listen(root, ['scroll'], listener, true)),
  ];
  return () => stops.forEach((stop) => stop());
}

/** A gate with no box of its own is where its children are. */
export function areaOf(gate: Element): DOMRect {
  if (gate.getClientRects().length) return gate.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(gate);
  return range.getBoundingClientRect();
}

/**
 * How far to move `parts`, as `[x, y]`, so that they are in the middle of what can be seen of the
 * gate. There is no figure for an axis on which they are wholly in view. They never leave the gate.
 */
export function shiftIntoView(gate: Element, parts: Element[]): (number | undefined)[] {
  const area = areaOf(gate);
  const shown = shownPart(gate, area);
  const boxes = parts.flatMap((part) => [...part.getClientRects()]);
  const along = (from: 'left' | 'top', to: 'right' | 'bottom'): number | undefined => {
    const start = Math.min(...boxes.map((box) => box[from]));
    const end = Math.max(...boxes.map((box) => box[to]));
    if (start >= shown[from] && end <= shown[to]) return undefined;
    const centred = Math.max((shown[from] + shown[to] - end + start) / 2, shown[from]);
    return Math.max(Math.min(centred, area[to] - end + start), area[from]) - start;
  };
  return [along('left', 'right'), along('top', 'bottom')];
}
