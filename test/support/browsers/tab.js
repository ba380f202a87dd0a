import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { waitFor } from '../wait.js';

/** Adds what every driver's tab has to its `evaluate`, `leave`, `comeBack` and the rest. */
export function completeTab(driver) {
  const tab = {
    ...driver,
    until: (condition, ...args) =>
      waitFor(() => tab.evaluate(condition, ...args), `${condition} ${args}`),
    seen: () => tab.evaluate(() => window.seen),
    /** The browser itself hides the tab. */
    async hide() {
      await driver.leave();
      await tab.until(() => document.visibilityState === 'hidden');
    },
    async show() {
      await driver.comeBack();
      await tab.until(() => document.visibilityState === 'visible');
    },
    /** To show that something does not happen, waits until the page has run for this long. */
    async watch(milliseconds) {
      const end = (await tab.evaluate(() => performance.now())) + milliseconds;
      await delay(milliseconds);
      await tab.until((end) => performance.now() > end, end);
    },
    /** Lets the browser lay out, observe and paint. */
    frames: () =>
      tab.evaluate(async () => {
        for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
      }),
    untilState: (state, selector = '[state]') =>
      tab.until((state, selector) => $(selector)?.state === state, state, selector),
    async assertNoErrors() {
      assert.deepEqual((await tab.seen()).errors, []);
    },
  };
  return tab;
}
