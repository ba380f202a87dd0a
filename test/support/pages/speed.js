// Whether the loop of a page that counts in `drawn` is slowed.

import assert from 'node:assert/strict';
import { drawnIn, drawnInASecond } from './canvas-loop.js';
import { waitFor } from '../wait.js';

export async function assertFullSpeed(tab, when) {
  const drawn = await tab.evaluate(drawnIn, 20);
  assert.ok(drawn >= 18, `${drawn} of 20 frames ${when}`);
}

export async function untilSlow(tab) {
  await waitFor(async () => (await tab.evaluate(drawnIn, 20)) < 5, 'it is slowed');
  const drawn = await tab.evaluate(drawnInASecond);
  assert.ok(drawn >= 1 && drawn <= 5, `${drawn} frames in a second`);
}
