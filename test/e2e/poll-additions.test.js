import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const CONTENT = `<visibility-gate><template><p id="drawn"></p><script>$('#drawn').append('By the script')</script></template></visibility-gate>
  <visibility-video src="/demo/clip.webm" muted></visibility-video>`;

inBrowsers('what the elements add to polled content', { only: AUTOMATED }, (browser) => {
  for (const order of [['gate', 'video', 'timer'], ['timer', 'gate', 'video'], ['elements']]) {
    it(`outlasts the first poll if their code loads as: ${order}`, async () => {
      browser.site.file('/part', 'text/html', `${CONTENT}<i>New</i>`);
      const scripts = order.map(
        (name) => `<script type="module" src="/dist/visibility-${name}.js"></script>`,
      );
      const tab = await browser.open(
        `${scripts.join('')}<visibility-timer poll="/part" interval="1h">${CONTENT}</visibility-timer>`,
      );
      await tab.until(() => Boolean($('#drawn')?.textContent && $('video')));
      await tab.evaluate(() => {
        window.nodes = [$('#drawn'), $('video')];
        $('visibility-timer').refresh();
      });
      await tab.until(() => Boolean($('i')));
      const look = () => [$('#drawn').textContent, ...window.nodes.map((node) => node.isConnected)];
      assert.deepEqual(await tab.evaluate(look), ['By the script', true, true]);
    });
  }
});
