import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, it } from 'node:test';
import { shell } from '../../support/shell.js';
import { inBrowsers } from '../../support/browsers/suite.js';

before(() => shell('npm run build', 'demo/frameworks'));

/** Adds `all(selector)`, which also looks inside the Lit example's shadow root. */
function addQuery() {
  const root = () => document.querySelector('feed-list')?.shadowRoot ?? document;
  window.all = (selector) => [...root().querySelectorAll(selector)];
  window.counts = new Map();
  addEventListener('tick', (tick) => {
    const [timer] = tick.composedPath();
    window.counts.set(timer, [...(window.counts.get(timer) ?? []), tick.count]);
  });
}

/* global all, counts */

inBrowsers('the example', { only: ['chromium'], folders: ['demo/frameworks/dist'] }, (browser) => {
  for (const name of ['react', 'vue', 'svelte', 'angular', 'lit', 'htmx']) {
    it(`for ${name} binds, listens, reorders and unmounts`, async () => {
      const tab = await browser.visit(`${browser.site.origin}/${name}/index.html`, {
        async prepare(page) {
          await page.evaluateOnNewDocument(
            readFileSync('test/support/pages/page-helpers.js', 'utf8'),
          );
          await page.evaluateOnNewDocument(addQuery);
        },
      });
      const press = (label) => tab.page.locator(`::-p-aria(${label})`).click();
      const texts = () =>
        tab.evaluate(() => all('visibility-timer').map((t) => t.textContent.trim()));
      const tickCount = async () => (await tab.seen()).ticks.length;
      const untilTicks = async (more) =>
        tab.until((count) => seen.ticks.length >= count, (await tickCount()) + more);

      await tab.until(() => all('visibility-timer').length === 2);
      if (name === 'angular') await tab.until(() => 'stable' in document.body.dataset);
      await press('Faster');
      await tab.until(() => all('visibility-timer[interval="100ms"]').length === 2);
      await tab.until(() =>
        all('visibility-timer').every((t) => /: ([1-9]|fresh)/.test(t.textContent)),
      );

      await tab.hide();
      await tab.show();
      await tab.until(() => all('output')[0].textContent === 'hidden to visible');

      await press('Reverse');
      await untilTicks(4);
      assert.match((await texts()).join(), /^mail.*news/);
      const streams = await tab.evaluate(() => [...counts.values()]);
      assert.equal(streams.length, 2);
      for (const stream of streams)
        assert.deepEqual(
          stream,
          stream.map((_, index) => index + 1),
        );

      await press('Pause');
      await tab.until(() => all('visibility-timer[paused]').length === 2);
      const whenPaused = await tickCount();
      await tab.watch(400);
      assert.equal(await tickCount(), whenPaused);
      await press('Pause');
      await untilTicks(2);

      await press('Clear');
      await tab.until(() => all('visibility-timer').length === 0);
      await tab.evaluate(() => {
        window.late = 0;
        for (const timer of counts.keys()) timer.addEventListener('tick', () => window.late++);
      });
      await tab.watch(400);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([await tab.evaluate(() => window.late), errors, messages], [0, [], []]);
    });
  }
});
