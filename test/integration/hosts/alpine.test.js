import assert from 'node:assert/strict';
import { it } from 'node:test';
import { sameAsDiv } from '../../support/pages/control.js';
import { inBrowsers } from '../../support/browsers/suite.js';

inBrowsers('with Alpine', { only: ['chromium'] }, (browser) => {
  it("a gate leaves Alpine's templates to Alpine", async () => {
    const markup = `<script defer src="/test/integration/hosts/node_modules/alpinejs/dist/cdn.js"></script>
      <visibility-gate id="it" mode="unmount" x-data="{ open: false, items: ['a', 'b'] }">
        <button @click="open = true; items.push('c')">More</button>
        <template x-if="open"><p>Open</p></template>
        <template x-for="item in items"><p x-text="item"></p></template>
        <template x-teleport="footer"><p>Moved</p></template>
      </visibility-gate><footer></footer>`;
    const texts = () => [...document.querySelectorAll('p')].map((p) => p.textContent).join();
    const seen = await sameAsDiv(browser, markup, async (tab) => {
      const before = await tab.until(texts);
      await tab.hide();
      await tab.show();
      await tab.click('button');
      await tab.frames();
      return [before, await tab.evaluate(texts)];
    });
    assert.deepEqual(seen, ['a,b,Moved', 'Open,a,b,c,Moved']);
  });
});
