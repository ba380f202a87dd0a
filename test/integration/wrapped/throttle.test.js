import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { CANVAS_LOOP, drawnIn, drawnInASecond, THROTTLE } from '../../support/pages/canvas-loop.js';
import { ABSENCES, SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { assertFullSpeed, untilSlow } from '../../support/pages/speed.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { serveBundle } from './bundle.js';
import { DRAWING } from './drawing.js';

/* global gsap, chart, Zone, Sentry */

const gate = (content, attributes = '') =>
  `${MODULE}<visibility-gate id="it" mode="pause" watch="viewport" ${attributes}>${content}</visibility-gate>`;

inBrowsers('with the throttle', { only: AUTOMATED }, (browser) => {
  async function open(markup) {
    const tab = await browser.open(markup);
    await tab.until(() => window.drawn > 20);
    return tab;
  }

  for (const [name, markupOf] of Object.entries(DRAWING)) {
    // Headless Firefox has no WebGL.
    if (name === 'three.js' && browser.name === 'firefox') continue;

    it(`${name} is slow offscreen and idle, where without it it works on`, async () => {
      const page = gate(markupOf(browser.site)) + SPACE;
      const plain = await open(page);
      await ABSENCES['scrolling away'](plain, async () => {
        // The throttle would have slowed it after ten frames.
        await plain.evaluate(drawnIn, 30);
        await assertFullSpeed(plain, 'with no throttle');
      });
      await browser.closeTabs();

      const tab = await open(THROTTLE + page);
      await assertFullSpeed(tab, 'in view');
      for (const [absence, goAway] of Object.entries(ABSENCES)) {
        await goAway(tab, () => absence === 'a tab switch' || untilSlow(tab));
        await assertFullSpeed(tab, `after ${absence}`);
      }
      await tab.assertNoErrors();
    });
  }

  it('a chart that was updated while it was stopped shows its latest data', async () => {
    const tab = await open(THROTTLE + gate(DRAWING['Chart.js'](), 'frame-interval="1h"') + SPACE);
    await ABSENCES['scrolling away'](tab, async () => {
      await waitFor(async () => !(await tab.evaluate(drawnInASecond)), 'it stops');
      await tab.until((least) => window.updates > least, await tab.evaluate(() => window.updates));
      await tab.evaluate(() => clearInterval(window.live));
    });
    await tab.until(() =>
      chart
        .getDatasetMeta(0)
        .data.every(
          ({ y }, at) => Math.abs(chart.scales.y.getValueForPixel(y) - window.values()[at]) < 0.1,
        ),
    );
  });

  /** Starts a drawing on GSAP's loop, and says how late it began and how many frames it then got. */
  async function drawOutside(place, byClick) {
    if (byClick) await new Promise((resolve) => ($('button').onclick = resolve));
    const host = document.body.insertBefore(document.createElement('p'), $('button'));
    const parent = place === 'a shadow root' ? host.attachShadow({ mode: 'open' }) : host;
    const canvas = parent.appendChild(document.createElement('canvas'));
    const heldFrom = window.drawn;
    let frames = 0;
    let steps = 0;
    const onUpdate = () => {
      steps++;
      if (place === 'a second canvas') canvas.getContext('2d').fillRect(0, 0, 1, 1);
    };
    gsap.to(place === 'a second canvas' ? {} : canvas, {
      opacity: 0,
      duration: 60,
      ease: 'none',
      onUpdate,
    });
    for (; !steps; frames++) await new Promise(requestAnimationFrame);
    const missed = window.drawn - heldFrom - 1;
    for (let count = 0; count < 90; count++) await new Promise(requestAnimationFrame);
    return { frames, missed, steps };
  }

  async function openSlowTween() {
    const tab = await open(`${THROTTLE}<button>Go</button>${SPACE}${gate(DRAWING.GSAP())}`);
    await untilSlow(tab);
    return tab;
  }

  /** GSAP leaves out a frame that follows too soon on a late one, so a busy machine gives it fewer. */
  const isSmooth = (steps) => steps >= controlSteps * 0.9;
  let controlSteps;
  before(async () => {
    const tab = await open(`<button>Go</button>${SPACE}${gate(DRAWING.GSAP())}`);
    controlSteps = (await tab.evaluate(drawOutside, 'the page')).steps;
    await browser.closeTabs();
  });

  it('a tween outside that a click starts is not late', async () => {
    const tab = await openSlowTween();
    const result = tab.evaluate(drawOutside, 'the page', true);
    await tab.until(() => Boolean($('button').onclick));
    await tab.click('button');
    const { frames, steps } = await result;
    assert.ok(frames <= 2 && isSmooth(steps), `${frames} frames late, then ${steps} of 90`);
  });

  for (const place of ['the page', 'a shadow root', 'a second canvas']) {
    it(`a tween in ${place} starts with the loop's next frame, and is then smooth`, async () => {
      const { missed, steps } = await (await openSlowTween()).evaluate(drawOutside, place);
      assert.ok(missed <= 0 && isSmooth(steps), `${missed} frames missed, then ${steps} of 90`);
    });
  }

  const classic = (code) => serveBundle(browser.site, code, 'iife');

  const WRAPPERS = {
    'zone.js': {
      load: () => classic("import 'zone.js'"),
      async check(tab) {
        const zones = await tab.evaluate(async () => {
          const zones = new Set();
          const draw = () => {
            requestAnimationFrame(draw);
            $('#scene').title = Zone.current.name;
            zones.add(Zone.current.name);
          };
          Zone.root.fork({ name: 'app' }).run(draw);
          await new Promise((resolve) => setTimeout(resolve, 1500));
          return [...zones];
        });
        assert.deepEqual(zones, ['app']);
      },
    },
    Sentry: {
      load: () =>
        classic(`import * as Sentry from '@sentry/browser';
          window.Sentry = Sentry;
          Sentry.init({
            dsn: location.origin.replace('//', '//key@') + '/1',
            beforeSend: ({ exception }) => (seen.results.push(exception.values[0].value), null),
          });`),
      async check(tab) {
        await tab.evaluate(() => {
          window.alsoDraw = () => {
            window.alsoDraw = undefined;
            throw new Error('Its own');
          };
        });
        await tab.until(() => seen.results.length);
        await tab.evaluate(() => Sentry.flush());
        assert.deepEqual((await tab.seen()).results, ['Its own']);
      },
    },
  };

  const ORDERS = {
    before: (script) => script + THROTTLE,
    after: (script) => THROTTLE + script,
  };

  for (const [order, arrange] of Object.entries(ORDERS)) {
    for (const [name, { load, check }] of Object.entries(WRAPPERS)) {
      it(`${name} works if it is loaded ${order}`, async () => {
        const tab = await open(arrange(load()) + gate(CANVAS_LOOP) + SPACE);
        await ABSENCES['scrolling away'](tab, async () => {
          await untilSlow(tab);
          await check(tab);
        });
        await assertFullSpeed(tab, 'after the return');
      });
    }

    it(`fake timers drive the frames if they are installed ${order}`, async () => {
      const fake = classic(`import FakeTimers from '@sinonjs/fake-timers';
        window.clock = FakeTimers.install({
          toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'],
        });`);
      const tab = await browser.open(arrange(fake) + SPACE + gate(CANVAS_LOOP));
      await tab.untilState('offscreen');
      const framesInASecond = () => {
        window.clock.tick(3000);
        const before = window.drawn;
        window.clock.tick(1024);
        return window.drawn - before;
      };
      // Fake timers that come later replace the throttle's functions too.
      assert.equal(await tab.evaluate(framesInASecond), order === 'before' ? 4 : 64);
      await tab.evaluate(() => $('#it').scrollIntoView());
      await tab.untilState('visible');
      assert.equal(await tab.evaluate(framesInASecond), 64);
      await tab.assertNoErrors();
    });
  }
});
