import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawnInASecond, LOOP_SCRIPT } from '../../support/pages/canvas-loop.js';
import { SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { LOTTIE_SCRIPT, lottieRecipe, serveLogo, swiperRecipe } from './moving.js';

/** Counts the frames that the page's scripts ask for. */
const COUNTER = `<script>
  var asked = 0, native = requestAnimationFrame;
  requestAnimationFrame = (callback) => (asked++, native(callback));
</script>`;

inBrowsers('the recipe', { only: AUTOMATED }, (browser) => {
  const inGate = (recipe) => (site) =>
    `${MODULE}<visibility-gate watch="viewport">${recipe(site)}</visibility-gate>`;
  const frame = () => window.animation?.currentFrame;
  const slide = () => $('.swiper').swiper?.realIndex;
  for (const [name, recipe, position] of [
    ['Lottie', lottieRecipe, frame],
    ['Swiper', swiperRecipe, slide],
    ['Lottie, in a gate,', inGate(lottieRecipe), frame],
    ['Swiper, in a gate,', inGate(swiperRecipe), slide],
  ]) {
    it(`for ${name} asks for no frame while offscreen, and moves again on each return`, async () => {
      const tab = await browser.open(COUNTER + recipe(browser.site) + SPACE);
      const untilMoved = async () => {
        const from = await tab.evaluate(position);
        await tab.until(
          new Function(`const at = (${position})(); return at > 0 && at !== ${from}`),
        );
      };
      await untilMoved();
      await tab.evaluate(() => scrollTo(0, 1e4));
      await tab.watch(600);
      const look = async () => [
        await tab.evaluate(position),
        await tab.evaluate(() => window.asked),
      ];
      const before = await look();
      await tab.watch(1500);
      assert.deepEqual(await look(), before);
      await tab.evaluate(() => scrollTo(0, 0));
      await untilMoved();
      await tab.hide();
      await tab.show();
      await untilMoved();
    });
  }

  it('for a landing page rests a carousel, a canvas and a number, and leaves the text', async () => {
    browser.site.file('/visitors', 'text/plain', '7');
    const page = snippet('landing')
      .replace('…', '<swiper-slide>Slide</swiper-slide>'.repeat(30))
      // With `loopPreventsSliding`, Swiper stalls for good if it misses the end of one transition.
      .replace('"1000"', '"100" speed="50" loop-prevents-sliding="false"')
      .replace('10s', '100ms');
    const swiper =
      '<script src="/test/integration/wrapped/node_modules/swiper/swiper-element-bundle.js"></script>';
    const tab = await browser.open(page + swiper + LOOP_SCRIPT);
    const look = () =>
      tab.evaluate(() => [$('swiper-container').swiper.realIndex, seen.ticks.length]);
    async function untilAllMove() {
      const from = await look();
      await waitFor(async () => (await look()).every((value, at) => value !== from[at]));
      await waitFor(async () => (await tab.evaluate(drawnInASecond)) > 8);
    }
    await untilAllMove();
    await tab.evaluate(() => void ($('visibility-gate').idleAfter = '100ms'));
    await waitFor(async () => (await tab.evaluate(drawnInASecond)) <= 5);
    const resting = await look();
    await tab.watch(800);
    assert.deepEqual([await look(), await tab.evaluate(() => isShown('h1'))], [resting, true]);
    await tab.evaluate(() => void ($('visibility-gate').idleAfter = '5m'));
    await tab.moveMouse(20, 20);
    await untilAllMove();
    await tab.assertNoErrors();
  });

  it('for a stamped script leaves one Lottie after three returns, and none while away', async () => {
    serveLogo(browser.site);
    const tab = await browser.open(MODULE + LOTTIE_SCRIPT + snippet('clean-up'));
    const count = () => tab.evaluate(() => window.lottie.getRegisteredAnimations().length);
    for (let returns = 0; returns <= 3; returns++) {
      await tab.until(() => $('#logo svg') !== null);
      assert.equal(await count(), 1);
      await tab.hide();
      assert.equal(await count(), 0);
      await tab.show();
    }
    await tab.assertNoErrors();
  });
});
