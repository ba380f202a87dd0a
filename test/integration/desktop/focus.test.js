import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { inBrowsers } from '../../support/browsers/suite.js';

const stateIs = (state) => $('visibility-timer').state === state;

inBrowsers('real focus', { desktop: true }, (browser) => {
  async function openFocused() {
    const frame = browser.site
      .page('<input>')
      .replace(browser.site.origin, browser.site.otherOrigin);
    const tab = await browser.open(`${MODULE}<input><iframe src="${frame}"></iframe>
      <visibility-timer watch="focus" paused></visibility-timer>`);
    await tab.click('input');
    await tab.until(() => document.activeElement === $('input'));
    await tab.until(stateIs, 'visible');
    await tab.evaluate(() => (seen.states = []));
    return tab;
  }

  it('stays through a click into an iframe, and still notices another application', async () => {
    const tab = await openFocused();
    await tab.click('iframe');
    await tab.until(() => document.activeElement === $('iframe'));
    await tab.watch(700);
    assert.deepEqual((await tab.seen()).states, []);
    await tab.switchApplication();
    await tab.until(stateIs, 'blurred');
    await tab.activate();
    await tab.until(stateIs, 'visible');
    assert.deepEqual((await tab.seen()).states, ['blurred', 'visible']);
  });

  it('comes back with a click from another application straight into an iframe', async () => {
    const tab = await openFocused();
    await tab.switchApplication();
    await tab.until(stateIs, 'blurred');
    await tab.click('iframe');
    await tab.until(stateIs, 'visible');
    await tab.watch(700);
    assert.deepEqual((await tab.seen()).states, ['blurred', 'visible']);
  });

  it('follows a tab switch and minimising', async () => {
    const tab = await openFocused();
    for (const [leave, comeBack] of [
      [tab.leave, tab.comeBack],
      [tab.minimise, tab.activate],
    ]) {
      await leave();
      await tab.until(stateIs, 'hidden');
      await comeBack();
      await tab.until(stateIs, 'visible');
    }
    // The blur can come long enough before the rest to count, as when Firefox opens a new tab.
    const { states } = await tab.seen();
    assert.deepEqual(
      states.filter((state) => state !== 'blurred'),
      ['hidden', 'visible', 'hidden', 'visible'],
    );
  });
});
