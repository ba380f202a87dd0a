import assert from 'node:assert/strict';
import { it } from 'node:test';
import { crowd, leftovers } from '../bench/counts.js';
import { createLab } from '../bench/lab.js';
import { inBrowsers } from '../support/browsers/suite.js';

inBrowsers('the cost', { only: ['chromium'] }, (browser) => {
  const measure = (...args) => createLab(browser.site, browser)(...args);

  // That no tick is lost is checked on a fake clock, which a busy machine cannot hold up.
  it('of 1,000 timers is at most 64 wake-ups a second, and none while hidden', async () => {
    const { visible, hidden } = await measure(crowd, 'ours', 3);
    assert.ok(visible > 0 && visible <= 64, `${visible} wake-ups a second`);
    assert.equal(hidden, 0);
  });

  it('of 10,000 elements is gone once they are removed', async () => {
    const { connected, removed } = await measure(leftovers);
    assert.deepEqual(connected, { elements: 10_000, listeners: 41, timeouts: 1 });
    // These are for the routers' events, which can bring a page's first gate.
    assert.deepEqual(removed, { elements: 0, listeners: 7, timeouts: 0 });
  });
});
