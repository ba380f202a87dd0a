import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { assertFrameworkWon, untilAnswers } from './polling-pages.js';

inBrowsers('round the children of a Vue app, a poll', { only: ['chromium'] }, (browser) => {
  async function open(children) {
    browser.site.file('/part', 'text/html', '<p>Answer</p>');
    const template = `<visibility-timer poll="/part" interval="100ms">${children}</visibility-timer>`;
    const tab = await browser.open(`${MODULE}<main></main><script type="module">
      import { createApp, reactive } from '/test/integration/hosts/node_modules/vue/dist/vue.esm-browser.prod.js';
      window.data = reactive({ items: [1, 2] });
      createApp({ setup: () => ({ data }), template: ${JSON.stringify(template)} }).mount('main');
    </script>`);
    await untilAnswers(tab, 2);
    return tab;
  }

  it('replaces static ones', async () => {
    const tab = await open('<b>0</b>');
    assert.deepEqual(await tab.evaluate(() => [$('[poll]').innerHTML, seen.messages]), [
      '<p>Answer</p>',
      [],
    ]);
  });

  for (const [children, text] of [
    ['<i v-if="data.items[0] === 1">One</i><u v-else>Other</u>', 'Other'],
    ['<i v-for="item in data.items" :key="item">{{ item }}</i>', '32'],
  ]) {
    it(`leaves ${children} to Vue`, async () => {
      const tab = await open(children);
      await tab.evaluate(() => void (window.data.items = [3, 2]));
      await assertFrameworkWon(tab);
      assert.equal(await tab.evaluate(() => $('[poll]').textContent), text);
    });
  }
});
