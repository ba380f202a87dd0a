import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const box = (height) => `<div style="height: ${height}"></div>`;

/** Each element begins 5,000 px down. A stop is how far its top is above the viewport's bottom. */
const PLACES = {
  'touching the edge shows nothing, and one pixel does': [
    `<visibility-gate watch="viewport">${box('100000px')}</visibility-gate>`,
    { '-20': 'offscreen', '0px': 'offscreen', '1px': 'visible', '0%': 'offscreen' },
  ],
  'a margin grows the viewport': [
    `<visibility-gate viewport-margin="200">${box('50px')}</visibility-gate>`,
    { '-230': 'offscreen', '-170': 'visible' },
  ],
  'a negative margin shrinks it': [
    `<visibility-gate viewport-margin="-100px 0">${box('50px')}</visibility-gate>`,
    { 70: 'offscreen', 130: 'visible' },
  ],
  'a threshold asks for a share of the element': [
    `<visibility-gate viewport-threshold="50%">${box('200px')}</visibility-gate>`,
    { 90: 'offscreen', 100: 'visible' },
  ],
  'a tall element counts when it fills that share of the viewport': [
    `<visibility-gate viewport-threshold="0.5">${box('2000vh')}</visibility-gate>`,
    { '45%': 'offscreen', '52%': 'visible', '900%': 'visible' },
  ],
  'a tall element can be wholly in view': [
    `<visibility-gate viewport-threshold="100%">${box('300vh')}</visibility-gate>`,
    { '90%': 'offscreen', '101%': 'visible' },
  ],
  'a host with no box is where its children are': [
    `<visibility-gate watch="viewport" style="display: contents">${box('50px')}</visibility-gate>`,
    { '-20': 'offscreen', 20: 'visible', '200%': 'offscreen' },
  ],
  'or where its text is': [
    '<visibility-timer watch="viewport" style="display: contents">0 : 0</visibility-timer>',
    { '-20': 'offscreen', 20: 'visible', '200%': 'offscreen' },
  ],
  'content that is positioned out of its host counts': [
    `<section style="position: relative; height: 100vh"><visibility-gate watch="viewport">
      <div><p style="position: absolute; inset: 0"></p></div></visibility-gate></section>`,
    { '-20': 'offscreen', '150%': 'visible', '210%': 'offscreen', '190%': 'visible' },
  ],
  'content that a scroller inside it cuts off does not': [
    `<visibility-gate watch="viewport">
      <div style="height: 50px; overflow: auto">${SPACE}</div></visibility-gate>`,
    { 20: 'visible', '150%': 'offscreen' },
  ],
};

inBrowsers('in view means what the user sees', {}, ({ open }) => {
  it('wherever the page is scrolled to', async () => {
    const tab = await open(`${MODULE}<body style="margin: 0; overflow-anchor: none"><main></main>`);
    for (const [name, [markup, stops]] of Object.entries(PLACES)) {
      await tab.evaluate((html) => void ($('main').innerHTML = html), SPACE + markup + SPACE);
      const states = {};
      for (const stop of Object.keys(stops)) {
        await tab.evaluate((stop) => {
          const above = parseFloat(stop) * (stop.endsWith('%') ? innerHeight / 100 : 1);
          scrollTo(0, 5000 - innerHeight + above);
        }, stop);
        await tab.frames();
        states[stop] = await tab.evaluate(() => $('[state]').state);
      }
      assert.deepEqual({ name, states }, { name, states: stops });
    }
  });

  it('a margin applies inside a scrolling container', async () => {
    const tab = await open(`${MODULE}<div style="height: 100px; overflow: auto">${box('250px')}
      <visibility-gate id="near" viewport-margin="200px">${box('100px')}</visibility-gate>
      <visibility-gate id="far" viewport-margin="200px">${box('100px')}</visibility-gate></div>`);
    await tab.untilState('visible', '#near');
    assert.equal(await tab.evaluate(() => $('#far').state), 'offscreen');
  });

  it('the next slide of a carousel is out of view until it moves in', async () => {
    const slide =
      '<visibility-gate watch="viewport" style="flex: 0 0 100%">Slide</visibility-gate>';
    const tab = await open(`${MODULE}<div style="width: 400px; overflow: hidden">
      <div id="track" style="display: flex">${slide.repeat(2)}</div></div>`);
    const states = () => [...$('#track').children].map(({ state }) => state);
    await tab.frames();
    assert.deepEqual(await tab.evaluate(states), ['visible', 'offscreen']);
    await tab.evaluate(() => void ($('#track').style.translate = '-400px'));
    await tab.frames();
    assert.deepEqual(await tab.evaluate(states), ['offscreen', 'visible']);
  });

  it("content counts once an ancestor's class has fixed it on screen", async () => {
    const tab = await open(`${MODULE}<style>.scrolled nav { position: fixed; top: 0 }</style>
      <main><visibility-gate watch="viewport"><p>Header</p><nav>Menu</nav></visibility-gate></main>${SPACE}`);
    await tab.untilState('visible');
    await tab.evaluate(() => scrollTo(0, 3000));
    for (const ancestor of ['body', 'main']) {
      const toggle = () => tab.evaluate((name) => $(name).classList.toggle('scrolled'), ancestor);
      await tab.untilState('offscreen');
      await toggle();
      await tab.untilState('visible');
      await toggle();
    }
    await tab.untilState('offscreen');
  });

  it('a new margin causes no flicker, and a tab switch still hides', async () => {
    const tab = await open(`${MODULE}<visibility-gate viewport-margin="9">Text</visibility-gate>`);
    await tab.untilState('visible');
    await tab.evaluate(() => void ($('[state]').viewportMargin = '50%'));
    await tab.frames();
    await tab.hide();
    assert.deepEqual((await tab.seen()).states, ['visible', 'hidden']);
  });
});
