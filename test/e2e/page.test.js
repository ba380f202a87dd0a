import assert from 'node:assert/strict';
import { it } from 'node:test';
import { THROTTLE } from '../support/pages/canvas-loop.js';
import { SPACE } from '../support/pages/control.js';
import {
  COUNTERS,
  growthIn,
  pageScript,
  scrollAway,
  scrollBack,
  setIdleTime,
  untilPaces,
} from '../support/pages/page-script.js';
import { openSideBySide } from '../support/pages/pace-table.js';
import { waitFor } from '../support/wait.js';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

/* global counts */

const SPIN =
  '@keyframes spin { to { rotate: 1turn } } .spin { animation: spin 1s infinite; width: 20px }';

const PARTS = `<style>${SPIN}</style><section>
  <div class="spin">+</div><canvas height="40"></canvas>
  <p id="frame">0</p><p id="interval">0</p><p id="chain">0</p><p id="slow">0</p></section>`;

const START = `
  loop('canvas', () => paint(root.querySelector('canvas')));
  loop('dom', (count) => (root.querySelector('#frame').textContent = count));
  loop('nothing', () => {});
  setInterval(() => (root.querySelector('#interval').textContent = count('interval')), 50);
  setInterval(count, 50, 'silent');
  (function link() {
    setTimeout(() => link(), 50);
    root.querySelector('#chain').textContent = count('chain');
  })();`;

const CONTENT = `${PARTS}<script>var root = document; ${START}</script>`;

const RUNNING = {
  canvas: 'every frame',
  dom: 'every frame',
  nothing: 'every frame',
  interval: 'every tick',
  silent: 'every tick',
  chain: 'every tick',
};

const OFFSCREEN = {
  ...RUNNING,
  canvas: 'ten a second',
  dom: 'ten a second',
  interval: 'batched',
  chain: 'batched',
};

const IDLE = { ...OFFSCREEN, canvas: 'stopped', dom: 'four a second', nothing: 'four a second' };

const spins = (rate, selector = '.spin') =>
  window.root.querySelector(selector).getAnimations()[0].playbackRate === rate;

inBrowsers('with the page script', {}, (browser) => {
  it('animations, loops and timers rest offscreen and idle, and go on at each return', async () => {
    const tab = await browser.open(COUNTERS + pageScript() + CONTENT + SPACE);
    const elements = () =>
      [...document.querySelectorAll('*')].map((each) => each.cloneNode().outerHTML);
    const before = await tab.evaluate(elements);
    await scrollAway(tab);
    await untilPaces(tab, OFFSCREEN);
    await tab.until(spins, 0);
    assert.deepEqual(await tab.evaluate(elements), before);
    await tab.hide();
    await tab.show();
    await untilPaces(tab, OFFSCREEN);

    await scrollBack(tab);
    await tab.until(spins, 1);
    await untilPaces(tab, RUNNING);
    await setIdleTime(tab, '1s');
    await untilPaces(tab, IDLE);
    await tab.until(spins, 0);
    await setIdleTime(tab, '1h');
    await untilPaces(tab, RUNNING);
    await tab.until(spins, 1);
    await tab.assertNoErrors();
  });

  it("a faded preloader's spinner rests until it is shown, and in a hidden tab", async () => {
    const tab = await browser.open(`${pageScript()}<style>${SPIN}</style>
      <div style="position: fixed; inset: 0; opacity: 0"><p id="a" class="spin">+</p></div>
      <div style="position: fixed; inset: 0; visibility: hidden"><p id="b" class="spin">+</p></div>
      <script>var root = document</script>`);
    const untilBoth = async (rate) => {
      for (const id of ['#a', '#b']) await tab.until(spins, rate, id);
    };
    await untilBoth(0);
    await tab.evaluate(() => document.querySelectorAll('div').forEach((each) => (each.style = '')));
    await untilBoth(1);
    await tab.hide();
    await untilBoth(0);
    await tab.show();
    await untilBoth(1);
  });
});

inBrowsers('the page script', { only: AUTOMATED }, (browser) => {
  const open = (markup, attributes) => browser.open(COUNTERS + pageScript(attributes) + markup);

  it("rests what comes later in a shadow root, after a router's swap of the body", async () => {
    const tab = await open('<p>First page</p>');
    await tab.watch(1000);
    await tab.evaluate(
      (markup, space, start) => {
        document.body = Object.assign(document.createElement('body'), {
          innerHTML: `${space}<div id="host"></div>`,
        });
        window.root = Object.assign($('#host').attachShadow({ mode: 'open' }), {
          innerHTML: markup,
        });
        new Function(start)();
      },
      PARTS,
      SPACE,
      START,
    );
    await untilPaces(tab, OFFSCREEN);
    await tab.until(spins, 0);
    // The layout brings it into view, with no scroll.
    await tab.evaluate(() => $('div').remove());
    await untilPaces(tab, RUNNING);
    await tab.until(spins, 1);
  });

  it("gives each resting loop a frame before the page hears a person's input, and restarts nothing else", async () => {
    const tab = await open(`${SPACE}${CONTENT}<script>
      loop('fires', () => document.dispatchEvent(new PointerEvent('pointermove')));
      (async () => { for (;;) { await new Promise(requestAnimationFrame); $('#slow').title = count('awaits') } })();
      var inEvents = new Set();
      loop('witness', (count) => (($('#slow').lang = count), inEvents.add(window.event?.type)));
      onkeydown = () => (window.after = [[...inEvents].includes('keydown'), $('.spin').getAnimations()[0].playbackRate]);
      </script>`);
    await untilPaces(tab, { ...OFFSCREEN, witness: 'ten a second', awaits: 'ten a second' });
    await tab.press('a');
    assert.deepEqual(await tab.until(() => window.after), [true, 0]);
    // They rest again with no new wait, which would last two seconds.
    const { frames, ...grown } = await tab.evaluate(growthIn, 1500);
    for (const name of ['canvas', 'dom', 'awaits']) assert.ok(grown[name] < frames * 0.7, name);
    assert.ok(!(await tab.evaluate(() => window.inEvents.has('pointermove'))));
  });

  it('reads its tag as a module too, and keeps the exceptions running while the user is idle', async () => {
    const tab = await open(
      `<main>${CONTENT}</main><div class="live"><p id="a"></p></div><p id="b" data-keep-running></p>
      <script type="module">
        for (const id of ['a', 'b']) loop(id, (count) => ($('#' + id).textContent = count));
      </script>`,
      'type="module" data-idle-after="500ms" data-except=".live"',
    );
    await untilPaces(tab, { dom: 'four a second', a: 'every frame', b: 'every frame' });
  });

  it('stops a canvas loop 15 s after input, whatever other scripts do, unless a canvas that is seen is painted', async () => {
    const scene = `${SPACE}<canvas id="scene"></canvas><script>loop('it', () => paint($('#scene')))</script>`;
    const tab = await openSideBySide(
      browser,
      [
        `<h1></h1>${scene}<script>var { port1, port2 } = new MessageChannel();
        port1.onmessage = () => ($('h1').textContent = counts.it); loop('other', () => port2.postMessage(0))</script>`,
        `<canvas></canvas><script>paint($('canvas'))</script>${scene}`,
        `<canvas></canvas><script>setInterval(() => paint($('canvas')), 200)</script>${scene}`,
      ].map((markup) => pageScript() + markup),
    );
    const untilMoving = (wanted) =>
      waitFor(async () => {
        const read = () => tab.evaluate(() => Array.from(window, ({ counts }) => counts.it));
        const before = await read();
        await tab.watch(500);
        return String((await read()).map((count, at) => count > before[at])) === String(wanted);
      });
    await untilMoving([false, false, true]);
    assert.ok(await tab.evaluate(() => performance.now() >= 15_000));
    await tab.click('iframe');
    await untilMoving([true, false, true]);
  });

  it('leaves easing by elapsed time in place', async () => {
    const tab = await open(`${SPACE}<canvas></canvas><script>
      var at = 0, last, farthest = 0;
      loop('ease', (_, time) => {
        farthest = Math.max(farthest, Math.abs(at));
        at += (Math.sin(time) - at) * Math.min(10 * (time - (last ?? time)) / 1000, 2.5);
        last = time;
        paint($('canvas'));
      });</script>`);
    await untilPaces(tab, { ease: 'ten a second' });
    await setIdleTime(tab, '100ms');
    await untilPaces(tab, { ease: 'stopped' });
    assert.ok((await tab.evaluate(() => window.farthest)) < 10);
  });

  const ORDERS = {
    alone: pageScript(),
    'twice, after the throttle': THROTTLE + pageScript() + pageScript(),
    'before the throttle': pageScript() + THROTTLE,
  };
  for (const [order, scripts] of Object.entries(ORDERS)) {
    it(`serves gates when it is loaded ${order}`, async () => {
      const tab = await browser.open(`${COUNTERS}${scripts}${MODULE}
        <visibility-gate mode="pause" idle-after="100ms" frame-interval="300ms">${CONTENT}</visibility-gate>`);
      await untilPaces(tab, { ...OFFSCREEN, canvas: 'four a second', dom: 'four a second' });
      await tab.until(spins, 0);
      await tab.evaluate(() => $('visibility-gate').removeAttribute('idle-after'));
      await untilPaces(tab, RUNNING);
      await tab.until(spins, 1);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    });
  }

  it("logs each rest and each return with its element, on the manual's tag", async () => {
    const tag = snippet('page').replace(/src="[^"]*"/, 'src="/dist/visibility-page.js" data-log');
    const tab = await browser.open(`${COUNTERS}<script>
      var lines = [];
      console.log = (text, element) => lines.push(text.slice(17) + ' ' + (element.id || element.localName));
      </script>${tag}${SPACE}${CONTENT}`);
    const linesThat = (verb) =>
      [
        'frame loop # canvas',
        'frame loop # frame',
        'motion # div',
        'timer # chain',
        'timer # interval',
      ].map((line) => line.replace('#', verb));
    const taken = async () => {
      await tab.until(() => window.lines.length >= 5);
      return tab.evaluate(() => window.lines.splice(0).sort());
    };
    assert.deepEqual(await taken(), linesThat('rests'));
    await scrollAway(tab);
    assert.deepEqual(await taken(), linesThat('goes on'));
  });

  it('gives one error for a bad value on its tag, and throws for one from a bundler', async () => {
    const tab = await open(SPACE + CONTENT, 'data-idle-after="soon"');
    await tab.until(spins, 0);
    const thrown = await tab.evaluate(async () => {
      const { configurePage } = await import('/dist/page/index.js');
      return [{ idleAfter: -1 }, { except: '>>' }, { idle: '5m' }, '5m'].map((options) => {
        try {
          return configurePage(options);
        } catch ({ name, message }) {
          return `${name} ${message.split('=')[0]}`;
        }
      });
    });
    assert.deepEqual(
      thrown,
      ['idleAfter', 'except', 'option', 'options'].map((name) => `TypeError ${name}`),
    );
    const { messages } = await tab.seen();
    assert.equal(messages.length, 1);
    assert.match(messages[0], /data-idle-after="soon" is not valid/);
  });

  it('rests nothing if its exceptions cannot be read', async () => {
    const tab = await open(SPACE + CONTENT, 'data-except="#1"');
    await tab.watch(3500);
    await untilPaces(tab, RUNNING);
    assert.match((await tab.seen()).messages.join(), /data-except="#1" is not valid/);
  });

  it('sets no timer in a hidden tab', async () => {
    const spy = `<script>
      var counts = { timers: 0 }, native = setTimeout;
      setTimeout = (callback, delay) => native(() => (counts.timers++, callback()), delay);
    </script>`;
    const tab = await browser.open(spy + pageScript('data-idle-after="1s"'));
    await tab.until(() => counts.timers);
    await tab.hide();
    const before = await tab.evaluate(() => counts.timers);
    await tab.watch(2500);
    assert.equal(await tab.evaluate(() => counts.timers), before);
  });

  it('makes each call of a resting chain, and of the single timeouts that it sets, in their order', async () => {
    const tab = await open(`${SPACE}<p></p><script>
      (function link() {
        setTimeout(link, 50);
        $('p').textContent = count('chain');
        const chain = counts.chain;
        setTimeout(() => count(counts.chain === chain ? 'single' : 'late'), 10);
      })();</script>`);
    await untilPaces(tab, { chain: 'batched', single: 'batched' });
    const { chain, single, late = 0 } = await tab.evaluate(growthIn, 2000);
    assert.ok(
      Math.abs(single - chain) <= 1 && !late,
      `${single} of ${chain} in order, ${late} late`,
    );
  });
});
