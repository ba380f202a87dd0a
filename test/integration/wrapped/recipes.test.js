import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SPACE } from '../../support/control.js';
import { MODULE } from '../../support/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/suite.js';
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
