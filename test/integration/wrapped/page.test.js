import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { THROTTLE } from '../../support/pages/canvas-loop.js';
import { SPACE } from '../../support/pages/control.js';
import { assertPacesKept } from '../../support/pages/pace-table.js';
import {
  COUNTERS,
  pageScript,
  scrollAway,
  scrollBack,
  setIdleTime,
  untilPaces,
} from '../../support/pages/page-script.js';
import { MODULE } from '../../support/servers/site.js';
import { assertFullSpeed, untilSlow } from '../../support/pages/speed.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { serveBundle } from './bundle.js';
import { DRAWING } from './drawing.js';
import { LANDING } from './landing.js';
import { MOVERS, serveLogo } from './moving.js';

/* global Zone, count */

const NPM = '/test/integration/wrapped/node_modules';

inBrowsers('with the page script', { only: AUTOMATED }, (browser) => {
  before(() => serveLogo(browser.site));

  // The gate's tests run the whole table. These are one of each way to stop.
  const SAMPLES = [
    'a muted loop',
    "Swiper's tag",
    '<dotlottie-player>',
    "Bootstrap 4's carousel",
    'slick',
    'Flickity',
  ];
  for (const name of SAMPLES) {
    it(`${name} rests offscreen and idle, and goes on at each return`, async () => {
      const { markup, load, position } = MOVERS[name];
      const tab = await browser.open(
        `${pageScript()}${markup}${SPACE}<script type="module">${load}</script>`,
      );
      const hasMoved = async () => {
        const from = await tab.evaluate(position);
        await tab.watch(500);
        return (await tab.evaluate(position)) !== from;
      };
      const moves = () => waitFor(hasMoved, 'it moves');
      const rests = () => waitFor(async () => !(await hasMoved()), 'it rests');
      await waitFor(() => tab.evaluate(position), 'it has begun');
      await moves();
      await scrollAway(tab);
      await rests();
      await scrollBack(tab);
      await moves();
      await setIdleTime(tab, '100ms');
      await rests();
      await setIdleTime(tab, '1h');
      await moves();
      await tab.assertNoErrors();
    });
  }

  it('a landing page with Typed.js, two carousels and particles.js rests, and goes on after a tab switch', async () => {
    const tab = await browser.open(`${COUNTERS}${pageScript()}${LANDING}${SPACE}<script>
      for (const id of ['typed', 'owl', 'slides']) {
        count(id);
        new MutationObserver(() => count(id)).observe($('#' + id), { subtree: true, childList: true, attributes: true });
      }
      const { fn } = pJSDom[0].pJS, { particlesDraw } = fn;
      fn.particlesDraw = () => (count('dots'), particlesDraw());
    </script>`);
    const RESTING = { dots: 'ten a second', owl: 'stopped', slides: 'stopped', typed: 'batched' };
    async function goesOn() {
      await untilPaces(tab, { dots: 'every frame' });
      const from = await tab.evaluate(() => window.counts);
      await tab.until(({ typed, owl, slides }) => {
        const { counts } = window;
        return counts.typed > typed + 20 && counts.owl > owl && counts.slides > slides;
      }, from);
    }
    await goesOn();
    await scrollAway(tab);
    await untilPaces(tab, RESTING);
    await tab.hide();
    await tab.show();
    await scrollBack(tab);
    await goesOn();
    await setIdleTime(tab, '100ms');
    await untilPaces(tab, { ...RESTING, dots: 'stopped' });
    await tab.assertNoErrors();
  });

  for (const name of ['three.js', 'lottie-web', 'GSAP']) {
    // Headless Firefox has no WebGL.
    if (name === 'three.js' && browser.name === 'firefox') continue;

    it(`${name} is slowed offscreen, and at full speed from the return on`, async () => {
      const tab = await browser.open(pageScript() + DRAWING[name](browser.site) + SPACE);
      await tab.until(() => window.drawn > 5);
      await scrollAway(tab);
      await untilSlow(tab, 100);
      await scrollBack(tab);
      await tab.frames();
      await assertFullSpeed(tab, 'after the return');
      await tab.assertNoErrors();
    });
  }

  const gate = (content) =>
    `${MODULE}${SPACE}<visibility-gate watch="viewport">${content}</visibility-gate>`;

  for (const [name, script] of Object.entries({
    'the page script': pageScript(),
    'the throttle': THROTTLE,
  })) {
    it(`React's text keeps its frames on screen, and is slowed in a closed gate, with ${name}`, () => {
      const app = (draws) =>
        serveBundle(
          browser.site,
          `import { useState } from 'react';
          import { createRoot } from 'react-dom/client';
          let setTime;
          function Stopwatch() {
            const [time, set] = useState(0);
            setTime = set;
            return <b>{time}</b>;
          }
          createRoot($('#app')).render(<Stopwatch />);
          loop('it', (_, time) => { setTime?.(time); ${draws} });`,
        );
      const stopwatch = `<div id="app"></div>${gate('<canvas></canvas>')}${app("paint($('canvas'))")}`;
      return assertPacesKept(
        browser,
        script,
        { stopwatch },
        gate('<div id="app"></div>') + app(''),
      );
    });
  }

  if (browser.name === 'chromium') {
    it('Pixi, which fires a pointermove of its own, is slowed in a closed gate', async () => {
      const tab = await browser.open(`${THROTTLE}${gate('<canvas></canvas>')}
        <script src="${NPM}/pixi.js/dist/pixi.min.js"></script><script>
          var drawn = 0, fired = 0, app = new PIXI.Application({ view: $('canvas'), width: 50, height: 50 });
          app.stage.addChild(new PIXI.Sprite(PIXI.Texture.WHITE)).eventMode = 'dynamic';
          app.ticker.add(() => drawn++);
          document.addEventListener('pointermove', ({ isTrusted }) => (fired += !isTrusted));
        </script>`);
      await tab.moveMouse(20, 20);
      await tab.until(() => window.fired > 2);
      await untilSlow(tab);
    });
  }

  for (const order of ['before', 'after']) {
    it(`zone.js keeps resting loops and timers in their zone if it is loaded ${order}`, async () => {
      const scripts = [serveBundle(browser.site, "import 'zone.js'", 'iife'), pageScript()];
      if (order === 'after') scripts.reverse();
      const tab = await browser.open(`${COUNTERS}${scripts.join('')}${SPACE}<p>Text</p>`);
      await tab.evaluate(() => {
        window.zones = new Set();
        const draw = (name) => window.zones.add(Zone.current.name) && ($('p').title = count(name));
        const frame = () => (requestAnimationFrame(frame), draw('frame'));
        const link = () => (setTimeout(link, 50), draw('chain'));
        Zone.root.fork({ name: 'app' }).run(() => {
          window.interval = setInterval(draw, 50, 'interval');
          frame();
          link();
        });
      });
      await untilPaces(tab, { frame: 'ten a second', chain: 'batched', interval: 'batched' });
      await tab.evaluate(() => clearInterval(window.interval));
      await scrollAway(tab);
      await untilPaces(tab, { frame: 'every frame', chain: 'every tick', interval: 'stopped' });
      assert.deepEqual(await tab.evaluate(() => [...window.zones]), ['app']);
      await tab.assertNoErrors();
    });
  }
});
