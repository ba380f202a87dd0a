import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { it } from 'node:test';
import { ABSENCES, sameAsDiv, SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { serveBundle } from './bundle.js';
import { COMPONENTS } from './components.js';

/** What a user would see: the text and place of everything that is shown, and the canvases. */
function look() {
  const shown = [...document.querySelectorAll('#part *')].filter((each) =>
    each.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
  );
  return {
    own: window.read(),
    text: $('#part').innerText,
    canvases: shown.map((each) => each.toDataURL?.()).join(''),
    boxes: [...shown, $('hr')].map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return [x, y, width, height].map(Math.round).join();
    }),
  };
}

/** A caret blinks, so it is left out. */
const NO_CARET =
  '<style>* { caret-color: transparent !important } .cm-cursor { opacity: 0 }</style>';

const pixels = async ({ page }) =>
  createHash('sha1')
    .update(await page.screenshot())
    .digest('hex');

const printed = async ({ page }) =>
  execFileSync('pdftotext', ['-', '-'], { input: await page.pdf(), encoding: 'utf8' })
    .replace(/\s+/g, ' ')
    .trim();

async function inFullscreen(tab) {
  await tab.evaluate(() => scrollTo(0, 60));
  await tab.click('#full');
  await tab.until(() => document.fullscreenElement !== null);
  await tab.watch(400);
  const shown = await tab.evaluate(() => [isShown('#part'), $('#part').offsetWidth === innerWidth]);
  await tab.evaluate(() => document.exitFullscreen());
  return shown;
}

/** When Chromium repaints only part of a tile, a pixel on a curved edge can come out a shade off. */
const EXACT_PIXELS = { flags: ['--disable-partial-raster'] };

inBrowsers('beside a <div>, a gate', { only: AUTOMATED, ...EXACT_PIXELS }, (browser) => {
  for (const [name, { markup, script }] of Object.entries(COMPONENTS)) {
    it(`does no harm to ${name}`, async () => {
      const page = `${NO_CARET}<h1>Report</h1>
        <visibility-gate id="it" watch="viewport"><div id="part">${markup}</div>
          <p slot="hidden">Away</p></visibility-gate>
        <hr><button id="full" onclick="$('#part').requestFullscreen()">Full</button>${SPACE}
        ${serveBundle(browser.site, script)}`;
      const looks = await sameAsDiv(browser, page, async (tab) => {
        await tab.until(() => 'read' in window);
        await tab.evaluate(() => void window.focusField?.());
        await tab.frames();
        const looks = {};
        for (const [absence, goAway] of Object.entries(ABSENCES)) {
          await goAway(tab, () => tab.evaluate(() => void window.update()));
          await tab.type('x');
          await tab.frames();
          looks[absence] = { ...(await tab.evaluate(look)), pixels: await pixels(tab) };
        }
        await ABSENCES.idleness(tab, async () => (looks.printed = await printed(tab)));
        looks.fullscreen = await inFullscreen(tab);
        return looks;
      });
      assert.ok(looks.idleness.boxes.length > 1);
      assert.match(looks.printed, /^Report/);
      assert.deepEqual(looks.fullscreen, [true, true]);
    });
  }

  it('prints what has never been in view, templates too, and closes again', async () => {
    const tab = await browser.open(`${MODULE}${SPACE}
      <visibility-gate watch="viewport" mode="latch"><p>First</p></visibility-gate>
      <visibility-gate watch="viewport" mode="latch"><p id="text">Second</p><p slot="hidden">Away</p></visibility-gate>
      <visibility-gate watch="viewport" mode="unmount"><template><b>Third</b></template></visibility-gate>`);
    await tab.until(() => !isShown('#text'));
    assert.equal(await printed(tab), 'First Second Third');
    await tab.until(() => !isShown('#text') && !$('b'));
  });
});
