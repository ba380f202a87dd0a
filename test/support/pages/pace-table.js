// Runs many small pages side by side, each with a script of ours and without, and compares their pace.

import assert from 'node:assert/strict';
import { COUNTERS } from './page-script.js';
import { waitFor } from '../wait.js';

/**
 * A page counts in `counts.it`, or else the time of its first animation is read. The sample lasts
 * until each control has made so many steps, however long the machine needs for that.
 */
async function sharesOfControl(steps) {
  const progress = ({ counts, document }) =>
    counts.it ?? (document.getAnimations()[0]?.currentTime ?? 0) / 16;
  const views = Array.from(window);
  const before = views.map(progress);
  const growth = () => views.map((view, at) => progress(view) - before[at]);
  while (growth().some((grown, at) => at % 2 && grown < steps))
    await new Promise((resolve) => setTimeout(resolve, 100));
  return growth().flatMap((each, at, all) => (at % 2 ? [] : [each / all[at + 1]]));
}

/** Fails unless each of `pages` keeps its pace with `script`, while the page `resting` does not. */
export async function assertPacesKept(browser, script, pages, resting) {
  const frames = [...Object.values(pages), resting].flatMap((markup) =>
    [script, ''].map(
      (tag) =>
        `<iframe width="90" height="60" src="${browser.site.page(COUNTERS + tag + markup)}"></iframe>`,
    ),
  );
  const tab = await browser.open(`<button>Allow sound</button><br>${frames.join('')}`);
  await tab.click('button');
  await waitFor(
    async () => (await tab.evaluate(sharesOfControl, 20)).at(-1) < 0.5,
    'the last page rests',
  );
  // Another page may come to rest a little later than that one.
  await tab.evaluate(sharesOfControl, 40);
  const shares = await tab.evaluate(sharesOfControl, 40);
  const slower = Object.keys(pages).filter((_, at) => !(shares[at] > 0.8));
  assert.deepEqual(slower, [], String(shares));
  assert.deepEqual(
    await tab.evaluate(() => Array.from(window).flatMap(({ seen }) => seen.errors)),
    [],
  );
}
