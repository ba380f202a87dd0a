// Whether the loop of a page that counts in `drawn` is slowed.

import assert from 'node:assert/strict';
import { drawnIn } from './canvas-loop.js';
import { waitFor } from '../wait.js';

export async function assertFullSpeed(tab, when) {
  const drawn = await tab.evaluate(drawnIn, 20);
  assert.ok(drawn >= 18, `${drawn} of 20 frames ${when}`);
}

/** Runs in the page. The control is a loop of our own, which draws nothing and so gets each frame. */
async function beside(controlFrames) {
  const [before, start] = [window.drawn, performance.now()];
  for (let count = 0; count < controlFrames; count++) await new Promise(requestAnimationFrame);
  return { drawn: window.drawn - before, elapsed: performance.now() - start };
}

/** Waits until it goes on, but gets fewer frames than the control, and no more than `interval` allows. */
export function untilSlow(tab, interval = 250) {
  return waitFor(async () => {
    const { drawn, elapsed } = await tab.evaluate(beside, 40);
    return drawn > 0 && drawn < 30 && drawn <= elapsed / interval + 1;
  }, 'it is slowed');
}
