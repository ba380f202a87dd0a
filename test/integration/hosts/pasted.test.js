import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { buildAstro } from './astro.js';
import { NOTES, pasteAll, PASTED, servePasted } from './pasted.js';

const script = (path) => `<script src="/test/integration/hosts/node_modules/${path}"></script>`;

const AUTOLOADER = MODULE.replace('dist/', 'dist/auto/');
const HELPERS = '<script src="/test/support/pages/page-helpers.js"></script>';
const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js');
const HTMX = script('htmx.org/dist/htmx.js');
const HTMX_4 = script('htmx4/dist/htmx.js').replace(
  '<script',
  '<meta name="htmx-config" content=\'{"implicitInheritance":true}\'>$&',
);
const SWUP = `${script('swup/dist/Swup.umd.js')}${script('@swup/scripts-plugin/dist/index.umd.js')}<script type="module">
  new Swup({ containers: ['main'], animationSelector: false, plugins: [new SwupScriptsPlugin({ head: false })] })</script>`;

/** Counts the page's own listeners, which must be called once. */
const OWN = `<script>for (const type of ['DOMContentLoaded', 'load']) addEventListener(type, () => noteFor('own', type))</script>`;

const inGate = (markup) =>
  `<visibility-gate mode="latch"><template>${markup}</template></visibility-gate>`;
const GATES = pasteAll(inGate) + snippet('visits');

/** WebKitGTK does not survive a view transition without a GPU. The router works without them. */
const NO_TRANSITION = `<script>if (navigator.vendor.startsWith('Apple')) document.startViewTransition = undefined</script>`;

const astroPage = (body) => `---
import { ClientRouter } from 'astro:transitions';
---
<html><head><Fragment set:html={${JSON.stringify(HELPERS + NOTES + OWN + NO_TRANSITION + MODULE)}} /><ClientRouter /></head>
<body><Fragment set:html={${JSON.stringify(body)}} /></body></html>`;

const astro = buildAstro('pasted', {
  'pages/start.astro': astroPage('<a href="/gates/">Next</a>'),
  'pages/gates.astro': astroPage(GATES),
});

inBrowsers(
  'pasted snippets in gates do what they do in a <div>',
  { folders: [astro] },
  (browser) => {
    async function notesOf(tab) {
      await tab.until(
        (names) => names.every((name) => window.notes[name]?.includes('done')),
        Object.keys(PASTED),
      );
      await tab.watch(300);
      await tab.assertNoErrors();
      const notes = await tab.evaluate(() => window.notes);
      // WebKit says that a <style> has loaded before its imports have.
      if (browser.name === 'webkit') delete notes.imported;
      return notes;
    }

    let expected;
    before(async () => {
      servePasted(browser.site);
      expected = await notesOf(
        await browser.open(NOTES + OWN + pasteAll((markup) => `<div>${markup}</div>`)),
      );
      await browser.closeTabs();
    });

    async function check(open) {
      const visits = () => browser.site.requests.filter((path) => path === '/visit').length;
      const earlier = visits();
      const tab = await open();
      assert.deepEqual(await notesOf(tab), expected);
      assert.equal(visits(), earlier + 1);
    }

    /** Follows the page's link, and fails if that loads a new document. */
    async function follow(tab) {
      await tab.evaluate(() => void (window.isFirstDocument = true));
      await tab.click('a');
      await tab.until(() => $('visibility-gate') !== null);
      assert.ok(await tab.evaluate(() => window.isFirstDocument));
      return tab;
    }

    it('loaded directly', () => check(() => browser.open(NOTES + OWN + MODULE + GATES)));

    it('stamped while the page is parsed', () =>
      check(() =>
        browser.open(
          `${NOTES}${OWN}<script src="/dist/visibility-elements.iife.js"></script>${GATES}`,
        ),
      ));

    for (const [name, router] of Object.entries({
      Turbo: TURBO,
      'htmx 2': HTMX,
      'htmx 4': HTMX_4,
      Swup: SWUP,
    })) {
      for (const [how, loader] of Object.entries({
        'one script': MODULE,
        'the autoloader': AUTOLOADER,
      })) {
        it(`after a link of ${name}, with ${how}`, () =>
          check(async () => {
            const head = `${NOTES}${OWN}${router}${loader}<meta name="turbo-prefetch" content="false">`;
            const next = browser.site.file(
              '/next',
              'text/html',
              `<!doctype html><html><head>${HELPERS}${head}</head><body><main>${GATES}`,
            );
            return follow(
              await browser.open(`${head}<body hx-boost="true"><main><a href="${next}">Next</a>`),
            );
          }));
      }
    }

    const POLICIES = { 'a nonce': '', 'a nonce and strict-dynamic': "'strict-dynamic'" };
    const NONCE_SETTINGS = {
      Turbo: [TURBO, (nonce) => `<meta name="csp-nonce" content="${nonce}">`],
      'htmx 2': [
        HTMX,
        (nonce) => `<meta name="htmx-config" content='{"inlineScriptNonce":"${nonce}"}'>`,
      ],
      'htmx 4': [
        HTMX_4,
        (nonce) =>
          `<meta name="htmx-config" content='{"inlineScriptNonce":"${nonce}","implicitInheritance":true}'>`,
      ],
    };
    for (const [name, [router, settingFor]] of Object.entries(NONCE_SETTINGS)) {
      it(`after a link of ${name}, with a new nonce in each response`, async () => {
        const ranUnder = [];
        for (const keyword of Object.values(POLICIES)) {
          const page = (path, nonce, body) =>
            browser.site.file(
              path,
              'text/html',
              `<!doctype html><html><head>${settingFor(nonce)}${(HELPERS + router + MODULE).replaceAll('<script', `$& nonce="${nonce}"`)}</head><body hx-boost="true">${body}`,
              { 'content-security-policy': `script-src 'nonce-${nonce}' 'unsafe-eval' ${keyword}` },
            );
          const scripts = (place) =>
            ['nonce="second"', '']
              .map((nonce, at) => `<script ${nonce}>seen.results.push('${place} ${at}')</script>`)
              .join('');
          page('/second', 'second', `<div>${scripts('div')}</div>${inGate(scripts('gate'))}`);
          const tab = await follow(
            await browser.visit(page('/first', 'first', '<a href="/second">Next</a>')),
          );
          await tab.untilState('visible');
          await tab.watch(300);
          const { results } = await tab.seen();
          const ranIn = (place) =>
            results.flatMap((each) => (each.startsWith(place) ? each.at(-1) : []));
          assert.deepEqual(ranIn('gate'), ranIn('div'), keyword);
          ranUnder.push(...ranIn('div'));
          await browser.closeTabs();
        }
        assert.ok(ranUnder.length >= 2);
      });
    }

    it("after a link of Astro's router", () =>
      check(async () => follow(await browser.visit(`${browser.site.origin}/start/`))));

    it("once more when Turbo's Back restores the page, as in a <div>", async () => {
      const count = '<script>seen.results.push(this.name)</script>';
      const next = browser.site.page(`${TURBO}${MODULE}<h1>Next</h1>`);
      const tab = await browser.open(
        `${TURBO}${MODULE}<a href="${next}">Next</a>${count}${inGate(count)}`,
      );
      await tab.until(() => seen.results.length === 2);
      await tab.click('a');
      await tab.until(() => $('h1') !== null);
      await tab.watch(100);
      await tab.evaluate(() => history.back());
      await tab.until(() => $('visibility-gate') !== null);
      await tab.watch(300);
      assert.equal((await tab.seen()).results.length, 4);
    });

    it('in a frame and a stream of Turbo, but not in markup that innerHTML has set', async () => {
      const gate = (name) => inGate(`<script>seen.results.push('${name}')</script>`);
      const next = browser.site.page(`<turbo-frame id="part">${gate('frame')}</turbo-frame>`);
      const tab = await browser.open(
        `${TURBO}${HTMX}${MODULE}<main></main><turbo-frame id="part"><a href="${next}">Next</a></turbo-frame>`,
      );
      await tab.evaluate(
        (markup) => void ($('main').innerHTML = `<p class="htmx-added">${markup}`),
        gate('innerHTML'),
      );
      await tab.click('a');
      await tab.until(() => seen.results.length);
      await tab.watch(300);
      await tab.evaluate(
        (markup) =>
          window.Turbo.renderStreamMessage(
            `<turbo-stream action="append" target="part"><template>${markup}</template></turbo-stream>`,
          ),
        gate('stream'),
      );
      await tab.until(() => seen.results.length > 1);
      assert.deepEqual((await tab.seen()).results, ['frame', 'stream']);
    });
  },
);
