// For the tests of the page script: things that count their calls, beside the browser's own pace.

import assert from 'node:assert/strict';
import { waitFor } from '../wait.js';

export const pageScript = (attributes = '') =>
  `<script src="/dist/visibility-page.js" ${attributes}></script>`;

/** Goes before the page script, which therefore cannot slow its two clocks. */
export const COUNTERS = `<script>
  var counts = { frames: 0, ticks: 0 };
  var countedAt = {};
  function count(name) {
    if (performance.now() - countedAt[name] > 500) count(name + ' gaps');
    countedAt[name] = performance.now();
    return (counts[name] = (counts[name] ?? 0) + 1);
  }
  ((request) => request(function frame() { count('frames'); request(frame) }))(requestAnimationFrame);
  setInterval(count, 50, 'ticks');
  var loop = (name, draw) => requestAnimationFrame((time) => (loop(name, draw), draw(count(name), time)));
  var paint = (canvas) => canvas.getContext('2d').fillRect(0, 0, 300, 150);
</script>`;

/** Resolves with how much each count grew in so many milliseconds. */
export async function growthIn(milliseconds) {
  const before = { ...window.counts };
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  return Object.fromEntries(
    Object.entries(window.counts).map(([name, count]) => [name, count - (before[name] ?? 0)]),
  );
}

/**
 * What a second's growth is at each pace. Full speed is a share of the page's own clock. `gaps` is how
 * many of the calls came after a pause.
 */
const PACES = {
  'every frame': (grown, { frames }) => frames > 15 && grown >= frames * 0.9,
  'every tick': (grown, { ticks }, gaps) => ticks > 6 && grown >= ticks * 0.7 && !gaps,
  'ten a second': (grown, { frames }) => grown >= 6 && grown <= 11 && grown < frames * 0.6,
  'four a second': (grown) => grown >= 2 && grown <= 5,
  batched: (grown, _, gaps) => gaps === 1 && grown > 6,
  stopped: (grown) => grown === 0,
};

/** Waits for a second in which each count that is named has its pace. */
export async function untilPaces(tab, paces) {
  let grown;
  const areMet = async () => {
    grown = await tab.evaluate(growthIn, 1000);
    return Object.entries(paces).every(([name, pace]) =>
      PACES[pace](grown[name], grown, grown[`${name} gaps`]),
    );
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
