// For the tests of the page script: things that count their calls, beside the browser's own pace.

import assert from 'node:assert/strict';
import { waitFor } from '../wait.js';

export const pageScript = (attributes = '') =>
  `<script src="/dist/visibility-page.js" ${attributes}></script>`;

/** Goes before the page script, which therefore cannot slow its two clocks. */
export const COUNTERS = `<script>
  var counts = { frames: 0, ticks: 0 };
  var count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  ((request) => request(function frame() { count('frames'); request(frame) }))(requestAnimationFrame);
  setInterval(count, 50, 'ticks');
  var loop = (name, draw) => requestAnimationFrame((time) => (loop(name, draw), draw(count(name), time)));
  var paint = (canvas) => canvas.getContext('2d').fillRect(0, 0, 9, 9);
</script>`;

/** Resolves with how much each count grew in so many milliseconds. */
export async function growthIn(milliseconds) {
  const before = { ...window.counts };
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  return Object.fromEntries(
    Object.entries(window.counts).map(([name, count]) => [name, count - (before[name] ?? 0)]),
  );
}

/** What a second's growth is at each pace. Full speed is a share of the page's own clock. */
const PACES = {
  'every frame': (grown, { frames }) => frames > 6 && grown >= frames * 0.9,
  'every tick': (grown, { ticks }) => ticks > 6 && grown >= ticks * 0.7,
  slowed: (grown) => grown >= 2 && grown <= 5,
  'once a second': (grown) => grown === 1,
  stopped: (grown) => grown === 0,
};

/** Waits for a second in which each count that is named has its pace. */
export async function untilPaces(tab, paces) {
  let grown;
  const areMet = async () => {
    grown = await tab.evaluate(growthIn, 1000);
    return Object.entries(paces).every(([name, pace]) => PACES[pace](grown[name], grown));
  };
  await waitFor(areMet).catch(() => assert.fail(JSON.stringify({ paces, grown })));
}

export const scrollAway = (tab) => tab.evaluate(() => scrollTo({ top: 1e6, behavior: 'instant' }));
export const scrollBack = (tab) => tab.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));

/** Sets the idle time through the entry, which reaches the copy that came first. */
export const setIdleTime = (tab, idleAfter) =>
  tab.evaluate(async (idleAfter) => {
    (await import('/dist/page/index.js')).configurePage({ idleAfter });
  }, idleAfter);
