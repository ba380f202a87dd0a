import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inBrowsers } from '../support/suite.js';
import { checkTabSwitch } from '../support/tab-switch.js';

const LOADER = '<script type="module" src="/dist/auto/visibility-elements.js"></script>';

const SPY = `<script>
  var disconnect = MutationObserver.prototype.disconnect, observe = MutationObserver.prototype.observe, watching;
  MutationObserver.prototype.observe = function (target, options) {
    if (target === document) watching = this;
    observe.call(this, target, options);
  };
  MutationObserver.prototype.disconnect = function () {
    if (watching === this) watching = undefined;
    disconnect.call(this);
  };
</script>`;

const defined = () =>
  ['gate', 'video', 'timer'].filter((name) => customElements.get(`visibility-${name}`));

inBrowsers('the autoloader', {}, (browser) => {
  it('gives elements that follow a real tab switch', () =>
    checkTabSwitch(async (markup) => {
      const tab = await browser.open(markup);
      await tab.until(() => !$(':not(:defined)'));
      return tab;
    }, LOADER));

  it('loads each element when its tag appears, with one Lit, and then stops watching', async () => {
    const before = browser.site.requests.length;
    const tab = await browser.open(SPY + LOADER);
    await tab.until(() => Boolean(window.watching));
    const files = browser.site.requests.slice(before).filter((url) => url.startsWith('/dist'));
    assert.deepEqual(files, ['/dist/auto/visibility-elements.js']);

    await tab.evaluate(
      () => void (document.body.innerHTML = '<p><visibility-gate></visibility-gate></p>'),
    );
    await tab.untilState('visible');
    assert.deepEqual(await tab.evaluate(defined), ['gate']);

    await tab.evaluate(() => {
      const body = document.createElement('body');
      body.innerHTML = '<visibility-video></visibility-video><visibility-timer></visibility-timer>';
      document.body.replaceWith(body);
    });
    await tab.until(() => document.querySelectorAll('[state]').length === 2);
    assert.deepEqual(
      await tab.evaluate(() => [window.reactiveElementVersions.length, !window.watching]),
      [1, true],
    );
  });
});
