import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { ABSENCES, asControl, PLACEHOLDER, SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { CAROUSELS, WITH_BREAKPOINT } from './carousels.js';
import { MOVERS, serveLogo, serveModel } from './moving.js';

const { idleness, 'scrolling away': scrollingAway } = ABSENCES;

inBrowsers('in a closed gate', { only: AUTOMATED }, (browser) => {
  before(() => [serveLogo, serveModel].forEach((serve) => serve(browser.site)));

  for (const [name, mover] of Object.entries(MOVERS)) {
    if (mover.only && mover.only !== browser.name) continue;

    const page = (content) => `<visibility-gate id="it" watch="viewport" style="min-height: 50px">
      ${content}</visibility-gate>${SPACE}<script>var load = async () => { ${mover.load} }</script>`;

    async function open(markup) {
      const tab = await browser.open(markup);
      const position = () => tab.evaluate(mover.position);
      return {
        tab,
        load: () => tab.evaluate(() => window.load()),
        run: (action) => tab.evaluate(new Function(`(${action})()`)),
        async moves(when = '') {
          const from = await waitFor(position, `it has begun ${when}`);
          await waitFor(async () => (await position()) !== from, `it moves ${when}`);
        },
        async rests(when = '') {
          // A change of slide that has begun runs to its end.
          await tab.watch(300);
          const from = await position();
          await tab.watch(600);
          assert.equal(await position(), from, `it moved ${when}`);
        },
      };
    }

    it(`${name} rests offscreen and idle, where in a <div> it works on`, async () => {
      const plain = await open(asControl(page(mover.markup)));
      await plain.load();
      await plain.moves();
      if (!mover.restsOffscreen) await scrollingAway(plain.tab, plain.moves);
      const { errors } = await plain.tab.seen();
      await browser.closeTabs();

      const { tab, load, moves, rests } = await open(MODULE + page(mover.markup));
      await load();
      await moves();
      await scrollingAway(tab, async () => {
        await rests('offscreen');
        await tab.hide();
        await tab.show();
        await rests('after a tab switch');
      });
      await moves('back in view');
      await idleness(tab, rests);
      await moves('after idleness');
      await ABSENCES['a tab switch'](tab);
      await moves('after a tab switch');
      assert.deepEqual((await tab.seen()).errors, errors);
    });

    it(`${name} rests if it comes late, until the outer of two gates opens`, async () => {
      const inner = `<visibility-gate id="inner" idle-after="100ms">${mover.markup}</visibility-gate>`;
      const { tab, load, moves, rests } = await open(MODULE + page(inner + PLACEHOLDER));
      await idleness(tab, async () => {
        await tab.untilState('idle', '#inner');
        await load();
        await tab.watch(700);
        await rests('from the start');
        await tab.evaluate(() => $('#inner').removeAttribute('idle-after'));
        await rests('in the outer gate');
      });
      await moves();
    });

    if (name.startsWith('Swiper')) {
      it(`${name} goes on if it was stopped in mid-slide, and the tab was switched meanwhile`, async () => {
        const { tab, load, moves } = await open(MODULE + page(mover.markup));
        await load();
        await moves();
        await tab.evaluate(() => ($('#part').swiper.params.speed = 60_000));
        await tab.until(() => $('#part').swiper.wrapperEl.style.transitionDuration === '60000ms');
        await scrollingAway(tab, async () => {
          await tab.evaluate(() => ($('#part').swiper.params.speed = 50));
          await tab.hide();
          await tab.show();
        });
        // Up to version 8, Swiper shows one more slide after a tab switch, even if it is stopped.
        await moves('back in view');
        await moves('for a second time');
      });
    }

    if (name === "Swiper's tag" || name === 'Swiper 8') {
      it(`${name} goes on if the gate's script comes in mid-slide`, async () => {
        const { tab, load, moves } = await open(page(mover.markup));
        await load();
        await moves();
        await tab.evaluate(() => ($('#part').swiper.params.speed = 2000));
        await tab.until(() => $('#part').swiper.wrapperEl.style.transitionDuration === '2000ms');
        await tab.evaluate(async () => {
          $('#part').swiper.params.speed = 50;
          await import('/dist/visibility-gate.js');
        });
        await moves('with the gate');
      });
    }

    if (name in CAROUSELS) {
      it(`${name} pauses for a mouse that ends idleness on it, until that leaves`, async () => {
        const { tab, load, moves, rests } = await open(
          MODULE + page(mover.markup).replace('watch="viewport"', 'mode="pause"'),
        );
        await load();
        await moves();
        await tab.evaluate(() => $('#it').setAttribute('idle-after', '100ms'));
        await tab.untilState('idle');
        await tab.moveMouse(100, 50);
        await tab.evaluate(() => $('#it').removeAttribute('idle-after'));
        await rests('under the mouse');
        await tab.moveMouse(2, 400);
        await moves();
      });
    }

    if (name in WITH_BREAKPOINT) {
      it(`${name} stays off if a breakpoint turned its autoplay off meanwhile`, async () => {
        const { tab, moves, rests } = await open(MODULE + page(mover.markup));
        await tab.evaluate(new Function(WITH_BREAKPOINT[name]));
        await moves();
        await idleness(tab, async () => {
          await tab.page.setViewport({ width: 500, height: 600 });
          await tab.until(
            () =>
              !($('#part').slick?.options ?? window.jQuery('#part').data('owl.carousel').settings)
                .autoplay,
          );
        });
        await rests('after the gate opened');
      });
    }

    if (!mover.userStops) continue;

    it(`${name} stays as the user stopped it, and waits if the page starts it`, async () => {
      const { tab, load, run, moves, rests } = await open(MODULE + page(mover.markup));
      await load();
      await moves();
      await run(mover.userStops);
      await scrollingAway(tab);
      await idleness(tab);
      await rests("after the user's stop");
      await idleness(tab, async () => {
        await run(mover.start);
        await rests("after the page's start");
      });
      await moves();
    });
  }
});
