// "Check this page" in WordPress.

import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, it } from 'node:test';
import { inBrowsers } from '../../support/browsers/suite.js';
import { clickInPanel, IMAGES, panelMessage, panelTexts } from '../../support/pages/check.js';
import { SPACE } from '../../support/pages/control.js';
import { waitFor } from '../../support/wait.js';
import { visitAdmin, visitPage } from './wordpress-pages.js';
import { DIST, startWordPress, USERS } from './wordpress-site.js';

const POST = `<!-- wp:html -->${SPACE}<h2>Our clients</h2><link rel="stylesheet" href="/swiper.css"><script src="/swiper.js"></script>
<div class="swiper"><div class="swiper-wrapper">${'<div class="swiper-slide">Slide</div>'.repeat(99)}</div></div>
<script>var slides = new Swiper('.swiper', { speed: 50, autoplay: { delay: 200 } })</script><h2>Our work</h2><!-- /wp:html -->
<!-- wp:cover {"url":"/clip.webm","backgroundType":"video"} -->
<div class="wp-block-cover"><video class="wp-block-cover__video-background intrinsic-ignore" autoplay muted loop playsinline src="/clip.webm" data-object-fit="cover"></video></div>
<!-- /wp:cover -->
<!-- wp:image --><figure class="wp-block-image"><img src="/moving.gif" alt="Our logo"/></figure><!-- /wp:image -->`;

const SETTINGS = 'options-general.php?page=visibility-elements';

let site;
let path;
before(async () => {
  site = await startWordPress();
  for (const type of ['js', 'css'])
    copyFileSync(`node_modules/swiper/swiper-bundle.min.${type}`, `${site.root}/swiper.${type}`);
  copyFileSync(`.${IMAGES}/moving.gif`, `${site.root}/moving.gif`);
  path = `/?p=${site.publish(USERS.admin, POST)}`;
});
after(() => site?.close());

const stored = () =>
  JSON.parse(site.php("echo json_encode(get_option('visibility_elements_page'));"));
const pageOf = async (path) => (await fetch(site.origin + path)).text();
const follow = ({ page }, selector) =>
  Promise.all([page.waitForNavigation(), page.$eval(selector, (element) => element.click())]);

inBrowsers('in WordPress', { only: ['chromium'] }, (browser) => {
  it('an owner uploads the zip, checks a page, keeps its slider moving and turns the switch on', async () => {
    const tab = await visitAdmin(browser, site, 'admin', 'plugin-install.php?tab=upload');
    await (await tab.page.$('#pluginzip')).uploadFile(resolve(`${DIST}/visibility-elements.zip`));
    await follow(tab, '#install-plugin-submit');
    await follow(tab, 'a[href*="action=activate"]');

    await tab.page.goto(site.origin + path);
    assert.doesNotMatch(await tab.page.content(), /visibility-(page|check)\.js/);
    await follow(tab, '#wp-admin-bar-visibility-check a');
    const names = [
      'Animated image “Our logo”',
      'Slider below “Our clients”',
      'Video below “Our work”',
    ];
    await waitFor(
      async () => String((await tab.evaluate(panelTexts)).slice(1).sort()) === String(names),
    );
    for (const except of ['.swiper', '', '.swiper']) {
      await clickInPanel(tab, 'Keep moving: Slider');
      await waitFor(() => stored().except === except);
      await tab.until((isKept) => window.slides.autoplay.running === isKept, except !== '');
    }
    await waitFor(async () =>
      /^3 things.* 2 keep running/.test((await tab.evaluate(panelTexts))[0]),
    );
    assert.match(await tab.evaluate(panelMessage), /^Saved/);
    assert.deepEqual(stored(), { enabled: false, idle_minutes: 0, except: '.swiper' });
    assert.doesNotMatch(await pageOf(path), /visibility-page/);

    await tab.page.goto(`${site.origin}/wp-admin/${SETTINGS}`);
    await tab.click('#visibility-enabled');
    await follow(tab, '#submit');
    await tab.page.browserContext().deleteCookie(...(await tab.page.browserContext().cookies()));
    const visitor = await visitPage(browser, site, `${path}&visibility-check=1`);
    await visitor.until(() => $('video').paused);
    const slide = await visitor.evaluate(() => window.slides.activeIndex);
    await visitor.until((slide) => window.slides.activeIndex > slide + 5, slide);
    assert.doesNotMatch(await visitor.page.content(), /visibility-check\.js|VisibilityCheck/);
    await visitor.assertNoErrors();
  });

  /** Runs in the page. Resolves with the status. */
  const keep = async (fields) => {
    const body = new URLSearchParams({
      action: 'visibility_elements_keep',
      selector: '.other',
      keep: 1,
      ...fields,
    });
    return (await fetch('/wp-admin/admin-ajax.php', { method: 'POST', body })).status;
  };

  /** One that is valid for the user of this tab. */
  async function nonceOf(tab, user) {
    const { value } = (await tab.page.browserContext().cookies()).find(({ name }) =>
      name.includes('logged_in'),
    );
    return site.php(`$_COOKIE[LOGGED_IN_COOKIE] = urldecode('${value}');
      wp_set_current_user(get_user_by('login', '${user}')->ID); echo wp_create_nonce('visibility_elements_keep');`);
  }

  it('only one who may manage options gets the check, and can store an exception, with a nonce', async () => {
    site.php(
      "wp_insert_user(['user_login' => 'reader', 'user_pass' => 'password', 'role' => 'subscriber']);",
    );
    const before = stored();
    for (const user of ['author', 'reader']) {
      const tab = await visitAdmin(browser, site, user, `..${path}&visibility-check=1`);
      assert.doesNotMatch(
        await tab.page.content(),
        /visibility-check\.js|admin-bar-visibility-check/,
      );
      assert.equal(await tab.evaluate(keep, { _ajax_nonce: await nonceOf(tab, user) }), 403);
    }
    const admin = await visitAdmin(browser, site, 'admin', 'index.php');
    const _ajax_nonce = await nonceOf(admin, 'admin');
    assert.equal(await admin.evaluate(keep, {}), 403);
    assert.equal(await admin.evaluate(keep, { _ajax_nonce, selector: 'a\nb' }), 400);
    assert.deepEqual(stored(), before);
    const selector = '#a\\:b > [title="</script>"]';
    assert.equal(await admin.evaluate(keep, { _ajax_nonce, selector }), 200);
    assert.equal(stored().except, `.swiper\n${selector}`);
    const response = await admin.page.goto(`${site.origin}${path}&visibility-check=1`);
    assert.match(response.headers()['cache-control'], /no-cache/);
    assert.equal(
      await admin.evaluate(() => $('#visibility-page-js').dataset.except),
      `.swiper, ${selector}`,
    );
  });

  it('the settings hint at an exception that lacks its dot, and keep it', async () => {
    site.php(
      `update_option('visibility_elements_page', ['enabled' => true, 'idle_minutes' => 5.0, 'except' => "news-ticker\\nHero slider\\nvideo\\n.right"]);`,
    );
    const tab = await visitAdmin(browser, site, 'admin', SETTINGS);
    const hints = await tab.page.$$eval('.notice.inline', (all) =>
      all.map(({ textContent }) => /write (\S+)\./.exec(textContent)[1]),
    );
    assert.deepEqual(hints, ['.news-ticker', '.Hero.slider']);
    assert.match(
      await tab.evaluate(() => $('#visibility-except').value),
      /^news-ticker\nHero slider/,
    );
  });

  it("the page script stays out of a builder's editor and the Customizer", async () => {
    assert.match(await pageOf(path), /data-cfasync="false"[^>]* src="[^"]*visibility-page\.js/);
    assert.doesNotMatch(await pageOf(`${path}&elementor-preview=1`), /visibility-page\.js/);
    const uuid = '0f0f0f0f-0f0f-4f0f-8f0f-0f0f0f0f0f0f';
    const tab = await visitAdmin(
      browser,
      site,
      'admin',
      `..${path}&customize_changeset_uuid=${uuid}&customize_messenger_channel=preview-0`,
    );
    const preview = await tab.evaluate(
      async (path) => (await fetch(path)).text(),
      `${path}&customize_changeset_uuid=${uuid}`,
    );
    assert.match(preview, /customize-preview/);
    assert.doesNotMatch(preview, /visibility-page\.js/);
  });

  it("the optimisers' own filters get our folder, beside what they had", () => {
    const filtered = (filter, value) =>
      JSON.parse(site.php(`echo json_encode(apply_filters('${filter}', ${value}));`));
    assert.equal(
      filtered('autoptimize_filter_js_exclude', "'jquery.js'"),
      'jquery.js, visibility-elements/',
    );
    assert.deepEqual(filtered('autoptimize_filter_js_consider_minified', 'false'), [
      'visibility-elements/',
    ]);
    assert.deepEqual(filtered('rocket_exclude_defer_js', "['jquery']"), [
      'jquery',
      'visibility-elements/',
    ]);
  });
});
