// When content begins to be skipped, Firefox forgets its layout and shrinks the page in each frame
// to 10 pixels. Measuring a frame lays it out again, before its page has heard of that.

import { treesOf } from './trees.js';

const pending = new Set<Element>();

function measureFrames(): void {
  for (const tree of treesOf(pending)) {
    for (const frame of tree.querySelectorAll('iframe, object, embed')) frame.getClientRects();
  }
  pending.clear();
}

/** Waits for the other gates that close, so that one layout serves them all. */
export function keepFrameSizes(gate: Element): void {
  if (!pending.size) void Promise.resolve().then(measureFrames);
  pending.add(gate);
}
