// Runs a page twice: as it is, and with a <div> in place of each of our elements.

import assert from 'node:assert/strict';
import { MODULE } from '../servers/site.js';

/** The control gets the gate's documented `display`, and shows no placeholder. */
const CONTROL_STYLE =
  '<style>:where(.gate) { display: flow-root } .control > [slot] { display: none }</style>';

export const asControl = (markup) =>
  CONTROL_STYLE +
  markup
    .replace(/<visibility-(\w+)/g, '<div class="control $1"')
    .replace(/<\/visibility-\w+>/g, '</div>');

export const PLACEHOLDER = '<p slot="hidden">Away</p>';

/** Room to scroll away into. */
export const SPACE = '<div style="height: 5000px"></div>';

/** The control has no state to wait for. */
async function reach(tab, state) {
  await tab.until((state) => ($('#it').state ?? state) === state, state);
  if (state !== 'hidden') await tab.frames();
}

let pointer = 0;

/** Ways to be away from the element `#it`. Each runs `meanwhile`, and comes back. */
export const ABSENCES = {
  async 'a tab switch'(tab, meanwhile) {
    await tab.hide();
    await reach(tab, 'hidden');
    // A page's own scripts force layouts in a hidden tab.
    await tab.evaluate(() => document.body.offsetHeight);
    await meanwhile?.();
    await tab.show();
    await reach(tab, 'visible');
  },
  async 'scrolling away'(tab, meanwhile) {
    const from = await tab.evaluate(() => scrollY);
    await tab.evaluate(() => scrollTo(0, 1e6));
    await reach(tab, 'offscreen');
    await meanwhile?.();
    await tab.evaluate((from) => scrollTo(0, from), from);
    await reach(tab, 'visible');
  },
  async idleness(tab, meanwhile) {
    await tab.evaluate(() => $('#it').setAttribute('idle-after', '100ms'));
    await reach(tab, 'idle');
    await meanwhile?.();
    await tab.evaluate(() => {
      const stay = () => $('#it').removeAttribute('idle-after');
      $('#it').addEventListener('statechange', stay, { once: true });
    });
    await tab.moveMouse(2, 2 + (pointer++ % 5));
    await reach(tab, 'visible');
  },
};

/** Does `steps` to both pages, and fails unless they return the same. Returns that. */
export async function sameAsDiv(browser, markup, steps, options) {
  const results = [];
  for (const page of [asControl(markup), MODULE + markup]) {
    const tab = await browser.open(page, options);
    await reach(tab, 'visible');
    const result = await steps(tab);
    const { errors, messages } = await tab.seen();
    results.push({ result, errors, messages });
    await browser.closeTabs();
  }
  assert.deepEqual(results[1], results[0]);
  return results[1].result;
}
