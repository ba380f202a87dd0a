// The page round closed gates, beside the same page with a <div> for each.

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ABSENCES, PLACEHOLDER, sameAsDiv, SPACE } from '../support/pages/control.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const TEXT = `<p style="clear: both">${'Word '.repeat(300)}</p>`;

/** Gates that begin out of view, and something to reach after them. */
const farGates = (content, style = '', count = 3) =>
  `<div id="it" style="height: 2000px"><a href="#end">End</a></div>
  ${`<visibility-gate watch="viewport" style="${style}">${content}</visibility-gate>`.repeat(count)}
  <h2 id="end">End</h2>${SPACE}`;

function look() {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const tops = [...document.querySelectorAll('p:not([slot]), #end')].map((each) =>
    Math.round(each.getBoundingClientRect().top),
  );
  return { scrollWidth, scrollHeight, scrollY: Math.round(scrollY), tops };
}

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="700"/>';

const CHANGES = {
  'content that grows': (tab) => tab.evaluate(() => void ($('p').style.height = '1900px')),
  'content that shrinks': (tab) => tab.evaluate(() => void ($('p').textContent = 'Short')),
  'a late image': (tab) =>
    tab.evaluate(() =>
      $('p')
        .appendChild(Object.assign(new Image(), { src: '/late.svg' }))
        .decode(),
    ),
  'a wider window': (tab) => tab.page?.setViewport({ width: 1400, height: 600 }),
  'a narrower window': (tab) => tab.page?.setViewport({ width: 400, height: 600 }),
};

inBrowsers('round closed gates, the page', {}, (browser) => {
  it('keeps its floats and collapsing margins if the gates have display: contents', () =>
    sameAsDiv(
      browser,
      farGates(
        '<p style="margin: 40px">Text</p><p style="float: left; height: 90px">Float</p>',
        'display: contents',
      ),
      (tab) => tab.evaluate(look),
    ));

  for (const style of ['', 'display: flex; gap: 9px']) {
    for (const placeholder of ['', PLACEHOLDER]) {
      it(`follows every change, with "${style}" and ${placeholder ? 'a' : 'no'} placeholder`, async () => {
        browser.site.file('/late.svg', 'image/svg+xml', IMAGE);
        const looks = await sameAsDiv(browser, farGates(TEXT + placeholder, style), async (tab) => {
          const looks = {};
          for (const [name, change] of Object.entries(CHANGES)) {
            await change(tab);
            await tab.frames();
            looks[name] = await tab.evaluate(look);
          }
          await tab.click('a');
          await tab.until(() => scrollY);
          await tab.frames();
          return { ...looks, link: await tab.evaluate(look) };
        });
        assert.ok(Math.abs(looks.link.tops.at(-1)) <= 1);
      });
    }
  }

  it('keeps its snap points and its scroll position', async () => {
    const sections =
      '<p style="height: 100vh; margin: 0; scroll-snap-align: start">Part</p>'.repeat(4);
    const markup = `<style>html { scroll-snap-type: y mandatory } body { margin: 0 }</style>
      <visibility-gate id="it">${sections}${PLACEHOLDER}</visibility-gate>`;
    const looks = await sameAsDiv(browser, markup, async (tab) => {
      await tab.evaluate(() => scrollTo(0, innerHeight * 2));
      const looks = [];
      for (const goAway of [ABSENCES.idleness, ABSENCES['a tab switch']]) {
        await goAway(tab, async () => looks.push(await tab.evaluate(look)));
        looks.push(await tab.evaluate(look));
      }
      return looks;
    });
    assert.equal(looks.at(-1).tops[2], 0);
  });

  it('has no animation of ours among its own', async () => {
    const content = `<style>@keyframes rise { from { opacity: 0 } }</style><p style="animation: rise 60s">Text</p>`;
    const [count] = await sameAsDiv(browser, farGates(content + PLACEHOLDER), (tab) =>
      tab.evaluate(async () => {
        const animations = document.getAnimations();
        for (const animation of animations) animation.finish();
        await Promise.all(animations.map(({ finished }) => finished));
        return [animations.length, document.documentElement.scrollHeight];
      }),
    );
    assert.equal(count, 3);
  });

  if (!AUTOMATED.includes(browser.name)) return;

  it('is drawn whole in a full-page screenshot', async () => {
    const markup = farGates('<p style="height: 300px; background: teal"></p>', '', 8).replace(
      SPACE,
      '',
    );
    await sameAsDiv(browser, markup, ({ page }) =>
      page.screenshot({ fullPage: true, encoding: 'base64' }),
    );
  });
});
