import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { checkTabSwitch } from '../support/pages/tab-switch.js';
import { waitFor } from '../support/wait.js';

const LOADER = snippet('autoloader');

const readPart = (name) => readFileSync(`dist/auto/${name}`, 'utf8');
const POLL_PART = `/dist/auto/${readdirSync('dist/auto').find((name) => readPart(name).includes('data-poll-keep'))}`;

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
    const files = browser.site.requests.slice(before).filter((url) => url.startsWith('/dist/auto'));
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

  it('declares no global if it is loaded as a classic script', async () => {
    const names = [...'abcdefghijklmnopqrstuvwxyz'];
    const classic = LOADER.replace('type="module"', '');
    const tab = await browser.open(
      `<script>let ${names}</script>${classic}<visibility-gate></visibility-gate>`,
    );
    await tab.untilState('visible');
    await tab.assertNoErrors();
  });

  it('as a classic script, leaves a later import map working', async () => {
    const imports = {
      mapped: browser.site.file('/mapped.js', 'text/javascript', 'seen.results.push(1)'),
    };
    const tab = await browser.open(
      `<visibility-gate></visibility-gate>${LOADER.replace('type="module"', '')}
      <script type="importmap">${JSON.stringify({ imports })}</script><script type="module">import 'mapped'</script>`,
    );
    await tab.untilState('visible');
    await tab.until(() => seen.results.length);
  });

  const timer = (attributes) =>
    `${LOADER}<visibility-timer ${attributes} interval="50ms">old</visibility-timer>`;
  const polls = () => $('[status=ok]')?.textContent === 'new';

  it('fetches the code of poll only when a timer gets that attribute', async () => {
    browser.site.file('/part', 'text/plain', 'new');
    const before = browser.site.requests.length;
    const tab = await browser.open(timer(''));
    await tab.until(() => seen.ticks.length > 2);
    assert.ok(!browser.site.requests.slice(before).includes(POLL_PART));
    await tab.evaluate(() => void ($('[state]').poll = '/part'));
    await tab.until(polls);
    assert.deepEqual((await tab.seen()).messages, []);
  });
});

inBrowsers("the autoloader's code of poll", {}, (browser) => {
  const PAGE = `${LOADER}<visibility-timer poll="/part" interval="50ms">old</visibility-timer>
    <script>addEventListener('tickerror', ({ error }) => seen.results.push(error.message))</script>`;

  it("is asked for beside the timer's own, and not after it", async () => {
    browser.site.file('/part', 'text/plain', 'new');
    for (const name of readdirSync('dist/auto').filter((name) => name.startsWith('part'))) {
      browser.site.route(`/dist/auto/${name}`, async (_, response) => {
        await waitFor(() => browser.site.requests.includes(POLL_PART));
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(readPart(name));
      });
    }
    const tab = await browser.open(PAGE);
    await tab.until(() => $('[status=ok]')?.textContent === 'new');
  });

  it('gives a tickerror if it fails to load, and the ticks go on', async () => {
    browser.site.route(POLL_PART, (_, response) => response.writeHead(404).end());
    const tab = await browser.open(PAGE);
    await tab.until(() => seen.results.length > 1 && seen.ticks.length > 1);
    const { results, errors, messages } = await tab.seen();
    assert.match(results[0], /code of poll is missing/);
    assert.deepEqual(
      [await tab.evaluate(() => $('[status=error]').textContent), errors, messages.length],
      ['old', [], 1],
    );
  });
});
