// The switch for a whole site, and the plugin behind optimisers.

import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { SPACE } from '../../support/pages/control.js';
import { scrollAway, scrollBack } from '../../support/pages/page-script.js';
import { untilSlow } from '../../support/pages/speed.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { checkPost } from './posts.js';
import { visitAdmin, visitPage } from './wordpress-pages.js';
import { startWordPress, USERS } from './wordpress-site.js';

const SETTINGS = 'options-general.php?page=visibility-elements';

const POST = `<!-- wp:cover {"url":"/clip.webm","backgroundType":"video"} -->
<div class="wp-block-cover"><video class="wp-block-cover__video-background intrinsic-ignore" autoplay muted loop playsinline src="/clip.webm" data-object-fit="cover"></video></div>
<!-- /wp:cover -->
<!-- wp:html --><link rel="stylesheet" href="/swiper.css"><script src="/swiper.js"></script>
<div class="swiper"><div class="swiper-wrapper">${'<div class="swiper-slide">Slide</div>'.repeat(99)}</div></div>
<canvas height="50"></canvas>${SPACE}<script>
var drawn = 0, slides = new Swiper('.swiper', { speed: 50, autoplay: { delay: 200 } });
(function draw() { requestAnimationFrame(draw); $('canvas').getContext('2d').clearRect(0, 0, 300, 50); drawn++ })();
</script><!-- /wp:html -->`;

let site;
before(async () => {
  site = await startWordPress();
  site.unzipPlugin();
  for (const type of ['js', 'css']) {
    writeFileSync(
      `${site.root}/swiper.${type}`,
      readFileSync(`node_modules/swiper/swiper-bundle.min.${type}`),
    );
  }
});
after(() => site?.close());

const pageOf = async (path) => (await fetch(site.origin + path)).text();
const stored = () =>
  JSON.parse(site.php("echo json_encode(get_option('visibility_elements_page'));"));
const follow = ({ page }, selector) =>
  Promise.all([page.waitForNavigation(), page.$eval(selector, (element) => element.click())]);

inBrowsers("WordPress's switch for the whole site", { only: AUTOMATED }, (browser) => {
  before(() => void site.php("delete_option('visibility_elements_page');"));

  it('is off at first, and one tick lets a page rest with its layout unchanged', async () => {
    const path = `/?p=${site.publish(USERS.admin, POST)}`;
    const boxes = () =>
      [...document.body.querySelectorAll(':not(.swiper *, script, #wpadminbar *)')].map((each) =>
        JSON.stringify(each.getBoundingClientRect()),
      );
    assert.doesNotMatch(await pageOf(path), /visibility-page/);
    const admin = await visitAdmin(browser, site, 'admin', 'plugins.php');
    const before = await (await visitPage(browser, site, path)).evaluate(boxes);
    await admin.show();
    await follow(admin, 'tr[data-plugin^=visibility-elements] .settings a');
    await admin.click('#visibility-enabled');
    await follow(admin, '#submit');
    assert.deepEqual(stored(), { enabled: true, idle_minutes: 0, except: '' });
    assert.doesNotMatch(await admin.page.content(), /visibility-page\.js/);
    assert.match(
      /<script[^>]*>/.exec(await pageOf(path))[0],
      / data-no-optimize.*visibility-page\.js/,
    );

    const tab = await visitPage(browser, site, path);
    assert.deepEqual(await tab.evaluate(boxes), before);
    const positions = () => tab.evaluate(() => [$('video').currentTime, window.slides.realIndex]);
    // A canvas loop is slowed and not stopped, so it is judged below.
    const untilAll = (move) =>
      waitFor(
        async () => {
          const from = await positions();
          await tab.watch(600);
          return (await positions()).every((each, at) => (each !== from[at]) === move);
        },
        `all ${move ? 'move' : 'rest'}`,
      );
    await untilAll(true);
    await scrollAway(tab);
    await untilAll(false);
    await untilSlow(tab, 100);
    await scrollBack(tab);
    await untilAll(true);
    await tab.assertNoErrors();
  });
});

inBrowsers('the plugin', { only: ['chromium'] }, (browser) => {
  /** Sends the settings form with these values, past the browser's own checks. */
  const send = (tab, values) =>
    tab.evaluate(async (values) => {
      const body = new FormData($('form[action="options.php"]'));
      for (const [name, value] of Object.entries(values))
        body.set(`visibility_elements_page[${name}]`, value);
      const response = await fetch('options.php', { method: 'POST', body });
      return [response.status, await response.text()];
    }, values);

  it('keeps its settings as text, and refuses minutes that make no sense', async () => {
    const admin = await visitAdmin(browser, site, 'admin', SETTINGS);
    const except = '[title="</textarea>\'><img src=x>"],\r\n\r\n.a > b';
    await send(admin, { enabled: 1, idle_minutes: '2,5', except });
    const [, answer] = await send(admin, { enabled: 1, idle_minutes: 'soon', except });
    assert.match(answer, /The earlier value was kept/);
    await admin.page.reload();
    assert.equal(
      await admin.evaluate(() => $('#visibility-except').value),
      except.replaceAll('\r', ''),
    );
    await admin.page.type('#visibility-except', '#1\n');
    assert.match(
      await admin.evaluate(() => $('#visibility-except').validationMessage),
      /no CSS selector: #1$/,
    );

    const tab = await visitPage(browser, site, '/');
    const { idleAfter, except: printed } = await tab.evaluate(() => ({
      ...$('#visibility-page-js').dataset,
    }));
    assert.deepEqual([idleAfter, printed], ['150s', '[title="</textarea>\'><img src=x>"], .a > b']);
    assert.deepEqual((await tab.seen()).messages, []);
  });

  it('lets nobody see or save its settings who may not manage options', async () => {
    const before = stored();
    const editor = await visitAdmin(browser, site, 'editor', 'index.php');
    // The editor's own form, with a valid nonce.
    const plugin = `${site.plugins}/../mu-plugins/form.php`;
    writeFileSync(
      plugin,
      `<?php add_action('admin_footer', function () { echo '<form action="options.php">'; settings_fields('visibility-elements'); echo '</form>'; });`,
    );
    await editor.page.reload();
    rmSync(plugin);
    const [status] = await send(editor, { except: '.other' });
    const shown = await editor.evaluate(async (path) => (await fetch(path)).status, SETTINGS);
    assert.deepEqual([status, shown, stored()], [403, 403, before]);
  });

  const TAG = '#<script[^>]*auto/visibility-elements\\.js[^>]*></script>#';
  const OPTIMISERS = {
    'is joined with other scripts': () => {
      const own = readFileSync(`${site.plugins}/visibility-elements/auto/visibility-elements.js`);
      writeFileSync(`${site.root}/joined.js`, `var first = 1;\n${own}\n;var last = 1;`);
      return `ob_start(fn($page) => preg_replace('${TAG}', '<script defer src="/joined.js"></script>', $page));`;
    },
    'is delayed until long after the load': () =>
      `ob_start(fn($page) => preg_replace('${TAG}', '<script>onload = () => setTimeout(() => document.body.append(Object.assign(document.createElement("script"), { src: "/wp-content/plugins/visibility-elements/auto/visibility-elements.js" })), 300)</script>', $page));`,
    'comes from another origin with no CORS header': () =>
      "add_filter('plugins_url', fn($url) => str_replace('127.0.0.1', 'localhost', $url));",
  };
  for (const [what, codeOf] of Object.entries(OPTIMISERS)) {
    it(`defines its elements if its script ${what}`, async (test) => {
      const path = `/?p=${site.publish(USERS.author, snippet('shortcodes'))}`;
      const own = new RegExp(`${site.origin}[^>]*auto/visibility-elements`);
      assert.match(await pageOf(path), own);
      const plugin = `${site.plugins}/../mu-plugins/optimiser.php`;
      writeFileSync(plugin, `<?php ${codeOf()}`);
      test.after(() => rmSync(plugin));
      assert.doesNotMatch(await pageOf(path), own);
      await checkPost(await visitPage(browser, site, path));
    });
  }

  it('takes its settings along when it is deleted', () => {
    assert.ok(stored());
    site.php(`require ABSPATH . 'wp-admin/includes/admin.php';
      deactivate_plugins($plugin = 'visibility-elements/visibility-elements.php'); delete_plugins([$plugin]);`);
    assert.deepEqual([stored(), existsSync(`${site.plugins}/visibility-elements`)], [false, false]);
  });
});
