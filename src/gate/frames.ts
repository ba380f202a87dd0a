// When content begins to be skipped, Firefox forgets its layout and shrinks the page in each frame
// to 10 pixels. Measuring a frame lays it out again, before its page has heard of that.

import { treesOf } from './trees.js';

/** Waits for the other gates that close, so that one layout serves them all. */
export function keepFrameSizes(gate: Element): void {
  void Promise.resolve().then(() => {
    for (const tree of treesOf(gate)) {
      for (const frame of tree.querySelectorAll('iframe, object, embed')) frame.getClientRects();
    }
  });
}
