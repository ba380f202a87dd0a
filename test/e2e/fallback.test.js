import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const FALLBACK = '<script type="module" src="/dist/adapters/fallback.js"></script>';
const GATE = `${MODULE}<visibility-gate></visibility-gate>`;

/** Takes the standard API away, and offers it under a prefix if there is one. */
function removeApi(prefix) {
  const { get } = Object.getOwnPropertyDescriptor(Document.prototype, 'visibilityState');
  for (const name of ['hidden', 'visibilityState', 'webkitHidden', 'webkitVisibilityState']) {
    delete Document.prototype[name];
  }
  if (prefix) {
    const relay = () => document.dispatchEvent(new Event(`${prefix}visibilitychange`));
    document.addEventListener('visibilitychange', (event) => event.isTrusted && relay());
  }
  // From here on no listener hears the browser's own event. Stopping it would stall Puppeteer.
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const deaf = (event) => event.isTrusted || listener(event);
    addEventListener.call(this, type, type.endsWith('visibilitychange') ? deaf : listener, options);
  };
  if (!prefix) return;
  Object.defineProperty(document, `${prefix}VisibilityState`, { get });
  Object.defineProperty(document, `${prefix}Hidden`, {
    get: () => get.call(document) !== 'visible',
  });
}

const without = (prefix) => `<script>(${removeApi})("${prefix}")</script>`;

inBrowsers('the fallback', {}, ({ open }) => {
  for (const prefix of ['webkit', 'moz', 'ms', '']) {
    it(`builds the standard API from ${prefix ? `the ${prefix} one` : 'focus'}`, async () => {
      const tab = await open(`${without(prefix)}${FALLBACK}${GATE}<input>`);
      await tab.click('input');
      await tab.hide();
      assert.equal(await tab.evaluate(() => document.hidden), true);
      await tab.show();
      assert.deepEqual((await tab.seen()).states, ['hidden', 'visible']);
    });
  }

  it('does nothing where the standard API exists', async () => {
    const tab = await open(FALLBACK);
    assert.equal(await tab.evaluate(() => Object.hasOwn(document, 'visibilityState')), false);
  });

  it('is not needed for the state to be visible', async () => {
    const tab = await open(without('') + GATE);
    assert.equal(await tab.evaluate(() => $('visibility-gate').state), 'visible');
  });
});
