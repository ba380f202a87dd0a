import assert from 'node:assert/strict';
import { it } from 'node:test';
import { WORDS } from '../../dist/check/words.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { CHECK, findings, IMAGES, SPIN } from '../support/pages/check.js';
import { SPACE } from '../support/pages/control.js';
import { COUNTERS, growthIn, pageScript, untilPaces } from '../support/pages/page-script.js';
import { MODULE } from '../support/servers/site.js';
import { waitFor } from '../support/wait.js';

const writes = (id, more = '') =>
  `loop('${id}', (count) => { $('#${id}').textContent = count; ${more} });`;

const ticks = (id, delay, more = '') =>
  `setInterval(() => { $('#${id}').textContent = count('${id}'); ${more} }, ${delay});`;

/** Each finding as `name: kind state reason`, with the reason by its name among the words. */
const brief = (all) =>
  all
    .map(({ name, kind, state, reason }) => {
      const [word] = Object.entries(WORDS).find(([, text]) => text === reason);
      return `${name}: ${kind} ${state} ${word.replace('reason', '')}`;
    })
    .sort();

/** A busy machine may not bring everything to rest in one check. */
async function untilFound(tab, wanted, options = {}) {
  let found;
  const matches = async () =>
    String(brief((found = await tab.evaluate(findings, options)))) === String(wanted);
  await waitFor(matches).catch(() => assert.deepEqual(brief(found), wanted));
  return Object.fromEntries(found.map((each) => [each.name, each]));
}

inBrowsers('the check', { only: AUTOMATED }, (browser) => {
  const open = (markup) => browser.open(COUNTERS + pageScript() + SPIN + markup);

  it('names each kind of thing with its state and its rate, and leaves the page going', async () => {
    const app = browser.site.file(
      '/app.js',
      'text/javascript',
      `(function draw() { requestAnimationFrame(draw); $('#far').textContent = count('far') })()`,
    );
    const drawing = browser.site.page(`${SPIN}<p class="spin">+</p>`);
    const tab = await open(`<p id="spinner" class="spin">+</p><p id="near">0</p>
      <div style="opacity: 0"><p id="faded" class="spin">+</p></div>
      <svg id="logo" height="20"><circle class="spin" r="5"/><circle class="spin" r="9"/></svg>
      <iframe id="own" height="20" src="${drawing}"></iframe><iframe height="20" srcdoc="Still"></iframe>
      <iframe id="foreign" height="20" src="${drawing.replace(browser.site.origin, browser.site.otherOrigin)}"></iframe>
      ${['moving.gif', 'moving.png', 'still.gif', 'still.png'].map((file) => `<img id="${file}" src="${IMAGES}/${file}">`).join('')}
      <p id="moving.webp" style="background: url(${IMAGES}/moving.webp)">Text</p>
      <img id="unread" width="9" height="9" src="${browser.site.otherOrigin}${IMAGES}/moving.gif">
      <video id="film" src="/demo/clip.webm" height="20" loop></video><button onclick="$('#film').play()">Play</button>
      ${SPACE}<video id="hero" src="/demo/clip.webm" muted loop></video>
      <div id="slider" class="swiper"><div class="swiper-wrapper">${'<p class="swiper-slide"><b class="spin" style="display: block">+</b></p>'.repeat(9)}</div></div>
      <p id="far">0</p><p id="fast">0</p><p id="slow">0</p><p id="kept" data-keep-running>0</p>
      <script src="/node_modules/swiper/swiper-bundle.js"></script><link rel="stylesheet" href="/node_modules/swiper/swiper-bundle.css">
      <script src="${app}"></script><script>
        ${writes('near') + writes('kept') + ticks('fast', 50) + ticks('slow', 1000)} loop('nothing', () => {});
        $('#hero').play(); new Swiper('#slider', { autoplay: true }) </script>`);
    await tab.click('button');
    const found = await untilFound(tab, [
      'faded: animation stopped Faded',
      'far: frames slowed Unseen',
      'fast: timer slowed Unseen',
      'film: media running Player',
      'foreign: iframe running ForeignFrame',
      'hero: media stopped Unseen',
      'kept: frames running Kept',
      'logo: animation running Seen',
      'moving.gif: image running Image',
      'moving.png: image running Image',
      'moving.webp: image running Image',
      'near: frames running Seen',
      'null: frames running DrawsNothing',
      'own: iframe running Frame',
      'slider: carousel stopped Unseen',
      'slow: timer running SlowTimer',
      'spinner: animation running Seen',
      'unread: image running ForeignImage',
    ]);
    assert.deepEqual(
      [found.far.source, found.far.selector, found.null.selector],
      [app, '#far', null],
    );
    assert.ok(
      found.far.rate > 0 && found.far.rate <= 11 && found.near.rate > found.far.rate,
      JSON.stringify(found),
    );
    for (const { rate } of [found.fast, found.slow])
      assert.ok(rate >= 0.5 && rate <= 1.5, String(rate));
    // The same from outside.
    await untilPaces(tab, {
      far: 'ten a second',
      fast: 'batched',
      near: 'every frame',
      kept: 'every frame',
      nothing: 'every frame',
    });
    const states = () => [
      $('#hero').paused,
      $('#slider').swiper.autoplay.running,
      ...['#faded', '#spinner'].map((id) => $(id).getAnimations()[0].playbackRate),
    ];
    assert.deepEqual(await tab.evaluate(states), [true, false, 0, 1]);
    await tab.assertNoErrors();
  });

  it('says why work is left alone', async () => {
    const tab =
      await browser.open(`${COUNTERS}<script>Navigator.prototype.getGamepads = () => [{ buttons: [], axes: [] }]</script>
      ${pageScript()}${MODULE}<canvas id="shown"></canvas>${SPACE}
      ${['request', 'sound', 'pad', 'objects'].map((id) => `<p id="${id}">0</p>`).join('')}<p id="list">0</p>
      <canvas id="poster"></canvas><canvas id="read"></canvas><p id="pixels">0</p>
      <visibility-gate watch="viewport" frame-interval="500ms"><p id="gated">0</p></visibility-gate><script>
        var gain = new GainNode(new AudioContext()).gain;
        ${ticks('request', 500, "fetch('/favicon.ico')") + ticks('sound', 500, 'gain.setValueAtTime(0, 0)')}
        ${ticks('pixels', 500, "$('#read').toDataURL()") + writes('pad', 'navigator.getGamepads()') + writes('objects') + writes('gated')}
        loop('shown', () => paint($('#shown')));
        loop('list', (count) => count % 5 || $('#list').append(document.createElement('wbr')));
        loop('poster', (count) => $('#poster').getContext('2d').fillRect(0, count, 9, 1))</script>`);
    await untilFound(tab, [
      'gated: frames slowed Gate',
      'list: frames running NewElements',
      'objects: frames running CanvasSeen',
      'pad: frames running Gamepad',
      'pixels: timer running Pixels',
      'poster: frames running BuildsPicture',
      'request: timer running Request',
      'shown: frames running Seen',
      'sound: timer running Sound',
    ]);
    const { frames, gated, ...grown } = await tab.evaluate(growthIn, 1000);
    assert.ok(
      gated <= 3 &&
        ['list', 'objects', 'pad', 'poster'].every((name) => grown[name] > frames * 0.9),
    );
  });

  it('shows the page as if the visitor were away, and finds a loop that stopped before it came', async () => {
    const tab =
      await open(`<p id="spinner" class="spin">+</p><canvas id="near"></canvas>${SPACE}<canvas id="far"></canvas>
      <script>var paints = true; loop('near', () => paints && paint($('#near'))); loop('far', () => paint($('#far')))</script>`);
    const found = await untilFound(
      tab,
      ['far: frames stopped Away', 'near: frames stopped Away', 'spinner: animation stopped Away'],
      { away: true },
    );
    assert.equal(found.near.rate, 0);
    await untilPaces(tab, { near: 'every frame', far: 'ten a second' });
    await tab.evaluate(() => (window.paints = false));
    await untilPaces(tab, { far: 'stopped' });
    await untilFound(tab, [
      'far: frames stopped NoInput',
      'null: frames running DrawsNothing',
      'spinner: animation running Seen',
    ]);
  });

  it('finds nothing on a still page, although its panel is open', async () => {
    const tab = await browser.open(
      `${pageScript()}${CHECK}<h1>Still</h1><script>setInterval(() => {}, 2000)</script>`,
    );
    assert.deepEqual(await tab.evaluate(() => window.VisibilityCheck.checkPage()), []);
  });

  it('rejects without the page script, and names the cure', async () => {
    const tab = await browser.open(CHECK);
    const message = await tab.evaluate(() =>
      window.VisibilityCheck.checkPage().catch(({ message }) => message),
    );
    assert.match(message, /Put visibility-page\.js.* first in the head/);
  });

  it("gives selectors that keep one part moving after a reload, whatever the page's classes and states are then", async () => {
    const page = (hash, state, attributes = '') => {
      const widget = (
        name,
      ) => `<div class="elementor-element elementor-element-${hash}${name.length} elementor-widget" data-id="${hash}">
        <div class="elementor-widget-container"><p id="w-${hash}${name.length}" class="spin css-${hash} ${name === state ? 'is-active swiper-slide-next' : ''}" data-name="${name}">+</p></div></div>`;
      return `${pageScript(attributes)}${SPIN}${SPACE}<main>${widget('one')}${widget('second')}
        <x-card class="first"></x-card><x-card class="last"></x-card></main><script>
        for (const host of document.querySelectorAll('x-card'))
          host.attachShadow({ mode: 'open' }).innerHTML = '${SPIN}<p class="spin" data-name="' + host.className + '">+</p>';
        var all = () => [document, ...[...document.querySelectorAll('x-card')].map((host) => host.shadowRoot)].flatMap((tree) => [...tree.querySelectorAll('.spin')]);
        </script>`;
    };
    const found = await (await browser.open(page('3f2a1b9', 'one'))).evaluate(findings, {});
    assert.equal(found.length, 4);
    for (const { name, selector } of found) {
      const tab = await browser.open(page('c81d07e', 'second', `data-except="${selector}"`));
      await tab.until(
        (name) =>
          String(
            window
              .all()
              .filter((each) => each.getAnimations()[0].playbackRate)
              .map(({ dataset }) => dataset.name),
          ) === name,
        name,
      );
    }
  });
});
