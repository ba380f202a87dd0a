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

/** Opens each of the pages in a small frame, and clicks so that they may play sound. */
export async function openSideBySide(browser, pages) {
  const frames = pages.map(
    (markup) =>
      `<iframe width="90" height="60" src="${browser.site.page(COUNTERS + markup)}"></iframe>`,
  );
  const tab = await browser.open(`<button>Allow sound</button><br>${frames.join('')}`);
  await tab.click('button');
  return tab;
}

const withAndWithout = (script, pages) => pages.flatMap((markup) => [script + markup, markup]);

async function assertNoErrorsInFrames(tab) {
  assert.deepEqual(
    await tab.evaluate(() => Array.from(window).flatMap(({ seen }) => seen.errors)),
    [],
  );
}

/** Fails unless each of `pages` keeps its pace with `script`, while the page `resting` does not. */
export async function assertPacesKept(browser, script, pages, resting) {
  const tab = await openSideBySide(
    browser,
    withAndWithout(script, [...Object.values(pages), resting]),
  );
  await waitFor(
    async () => (await tab.evaluate(sharesOfControl, 20)).at(-1) < 0.5,
    'the last page rests',
  );
  // Another page may come to rest a little later than that one.
  await tab.evaluate(sharesOfControl, 40);
  const shares = await tab.evaluate(sharesOfControl, 40);
  const slower = Object.keys(pages).filter((_, at) => !(shares[at] > 0.8));
  assert.deepEqual(slower, [], String(shares));
  await assertNoErrorsInFrames(tab);
}

/** Fails unless each of `pages` comes to less than half of its pace with `script`. */
export async function assertAllRest(browser, script, pages) {
  const tab = await openSideBySide(browser, withAndWithout(script, Object.values(pages)));
  let running;
  await waitFor(async () => {
    const shares = await tab.evaluate(sharesOfControl, 30);
    running = Object.keys(pages).filter((_, at) => !(shares[at] < 0.5));
    return !running.length;
  }).catch(() => assert.deepEqual(running, []));
  await assertNoErrorsInFrames(tab);
}

/** A batch makes a call a second late at the most. The rest is for two frames that load one after the other. */
const MAX_DELAY = 1500;

const DONE = `<script>
  var startedAt, outcome;
  var begin = (work) => parent.addEventListener('click', () => ((startedAt = performance.now()), work()));
  var done = (result) => (outcome ??= { result, took: performance.now() - startedAt });
</script>`;

/**
 * Each of `pages` hands its work to `begin`, and calls `done` with the result. Fails unless that is
 * the same with `script` as without, and comes hardly later.
 */
export async function assertWorkDone(browser, script, pages) {
  const tab = await openSideBySide(
    browser,
    withAndWithout(
      script,
      Object.values(pages).map((markup) => DONE + markup),
    ),
  );
  const read = () => tab.evaluate(() => Array.from(window, ({ outcome }) => outcome ?? {}));
  await waitFor(async () => (await read()).every(({ took }) => took), 'all are done').catch(
    () => {},
  );
  const outcomes = await read();
  await assertNoErrorsInFrames(tab);
  Object.keys(pages).forEach((name, at) => {
    const [ours, control] = outcomes.slice(at * 2);
    assert.ok(
      control.took > 3000,
      `${name}: the control took ${control.took} ms, in which nothing rests`,
    );
    assert.deepEqual(ours.result, control.result, name);
    assert.ok(ours.took < control.took + MAX_DELAY, `${name}: ${ours.took} ms for ${control.took}`);
  });
}
