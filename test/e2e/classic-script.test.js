import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { completeTab } from '../support/browsers/tab.js';

const SCRIPT = snippet('classic');

const MARKUP = `
  <visibility-gate><template><p id="here">here</p></template><p id="away" slot="hidden">away</p></visibility-gate>
  <visibility-video src="clip.webm" autoplay muted loop></visibility-video>
  <visibility-timer interval=“100ms” share="cms"></visibility-timer>`;

async function checkElements(tab) {
  await tab.until(() => seen.ticks.length > 2 && $('video').currentTime && isShown('#here'));
  await tab.hide();
  await tab.until(() => isShown('#away') && !isShown('#here') && $('video').paused);
  await tab.show();
  await tab.until(() => isShown('#here') && !isShown('#away') && !$('video').paused);
  const { ticks, errors, messages } = await tab.seen();
  assert.deepEqual(
    ticks.map(({ count }) => count),
    ticks.map((_, index) => index + 1),
  );
  assert.deepEqual([errors, messages], [[], []]);
  assert.equal(await tab.evaluate(() => document.querySelectorAll('#here, video').length), 2);
}

inBrowsers('the classic script', { folders: ['dist', 'demo'], entersFrames: true }, (browser) => {
  for (const [where, page] of Object.entries({
    'in the head': SCRIPT + MARKUP,
    'at the end': MARKUP + SCRIPT,
    'with async': SCRIPT.replace('src', 'async src') + MARKUP,
    'twice, and beside the module': SCRIPT + MARKUP + SCRIPT + MODULE,
  })) {
    it(`works ${where}`, async () => checkElements(await browser.open(page)));
  }

  it('gives poll to a timer that a lite copy has defined', async () => {
    const [lite] = buildSync({
      entryPoints: ['visibility-elements/timer-lite'],
      bundle: true,
      write: false,
    }).outputFiles;
    browser.site.file('/lite.js', 'text/javascript', lite.text);
    browser.site.file('/score', 'text/html', 'new');
    const tab = await browser.open(
      `<script src="/lite.js"></script>${SCRIPT}<visibility-timer poll="/score" interval="100ms">old</visibility-timer>`,
    );
    await tab.until(() => $('visibility-timer').textContent === 'new');
  });

  it('works with markup that is inserted later, and then cloned', async () => {
    const tab = await browser.open(`${SCRIPT}<main></main>`);
    await tab.evaluate((markup) => {
      $('main').innerHTML = markup;
      $('main').replaceWith($('main').cloneNode(true));
    }, MARKUP);
    await checkElements(tab);
  });

  it("adds no global beyond Lit's own", async () => {
    const tab = await browser.open(`<script>var before = Object.keys(window)</script>${SCRIPT}
      <script>var added = Object.keys(window).filter((name) => !before.includes(name))</script>`);
    assert.deepEqual((await tab.evaluate(() => window.added)).sort(), [
      'added',
      'litPropertyMetadata',
      'reactiveElementVersions',
    ]);
  });

  // WebKit's page takes its orders through `eval` from one origin, which the rest would prevent.
  if (!AUTOMATED.includes(browser.name)) return;

  it('works under a strict Content-Security-Policy with Trusted Types', async () => {
    const policy = [
      "default-src 'none'",
      ...['script', 'media', 'img'].map((kind) => `${kind}-src 'self'`),
      "require-trusted-types-for 'script'",
      "trusted-types 'none'",
    ].join('; ');
    const url = browser.site.page(SCRIPT + MARKUP, { 'content-security-policy': policy });
    await checkElements(await browser.visit(url));
  });

  it('works inside a cross-origin iframe', async () => {
    const { site } = browser;
    const url = site.page(SCRIPT + MARKUP).replace(site.origin, site.otherOrigin);
    const outer = await browser.open(`<iframe src="${url}" height="500"></iframe>`);
    const frame = outer.page.frames().find((each) => each.url() === url);
    await checkElements(completeTab({ ...outer, evaluate: (...args) => frame.evaluate(...args) }));
  });

  it('works from file://', async (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
    test.after(() => rmSync(folder, { recursive: true }));
    for (const file of [
      'dist/visibility-elements.iife.js',
      'demo/clip.webm',
      'test/support/pages/page-helpers.js',
    ]) {
      copyFileSync(file, join(folder, file.split('/').at(-1)));
    }
    const head = '<!doctype html><meta charset="utf-8"><script src="page-helpers.js"></script>';
    writeFileSync(join(folder, 'index.html'), head + SCRIPT + MARKUP);
    await checkElements(await browser.visit(pathToFileURL(join(folder, 'index.html')).href));
  });

  it('does not stamp a template that has only half arrived', async () => {
    let finish;
    browser.site.route('/slow', (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
      response.write(
        `<!doctype html>${SCRIPT}<visibility-gate><img src="/half"><template><p>one</p>`,
      );
      finish = () => response.end('<p>two</p></template></visibility-gate>');
    });
    browser.site.route('/half', (_, response) => {
      response.end();
      setTimeout(finish, 300);
    });
    const tab = await browser.visit(`${browser.site.origin}/slow`);
    assert.equal(await tab.evaluate(() => document.body.textContent), 'onetwo');
  });
});
