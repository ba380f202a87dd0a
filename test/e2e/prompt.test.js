import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/browsers/suite.js';

const LONG = `<div id="long" style="height: 3000px; flex: 1 0 auto; position: relative; z-index: 5;
  background: linear-gradient(teal, gold)"></div>`;

const PROMPT = '<h2 slot="idle">Paused</h2><button slot="idle">Still there?</button>';

const HEADER =
  '<header style="position: fixed; inset: 0 0 auto; height: 60px; z-index: 9; background: navy"></header>';

const gate = (style, prompt = PROMPT) =>
  `<visibility-gate wake="click" style="${style}">${LONG}${prompt}</visibility-gate>`;

const SCROLLER = 'height: 300px; overflow: auto';

/** Each page, and what scrolls in it. */
const LAYOUTS = {
  'a block': [gate(''), 'html'],
  'a flex row': [gate('display: flex'), 'html'],
  'a centred flex column': [
    gate('display: flex; flex-direction: column; place-content: center'),
    'html',
  ],
  'a grid': [gate('display: grid; grid-template-columns: 1fr 1fr'), 'html'],
  'a grid of one column': [gate('display: grid'), 'html'],
  'no box': [gate('display: contents'), 'html'],
  'a block that scrolls': [gate(SCROLLER), '[wake]'],
  'a flex gate that scrolls': [gate(`display: flex; position: relative; ${SCROLLER}`), '[wake]'],
  'a box that scrolls': [`<main style="${SCROLLER}">${gate('')}</main>`, 'main'],
  'a box that scrolls in a shadow root': [
    `<main>${gate('')}</main><script>
      $('main').attachShadow({ mode: 'open' }).innerHTML = '<div id="inner" style="${SCROLLER}"><slot></slot></div>';
      $ = (selector) => document.querySelector(selector) ?? document.querySelector('main').shadowRoot.querySelector(selector);
    </script>`,
    '#inner',
  ],
  'a wrapper that hides its overflow': [
    `<main style="overflow: hidden">${gate('')}</main>`,
    'html',
  ],
};

/** Whether a click at the middle of each part of the prompt would hit it. */
const canBeClicked = () =>
  [...document.querySelectorAll('[slot=idle]')].every((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return (
      height < innerHeight && document.elementFromPoint(x + width / 2, y + height / 2) === part
    );
  });

async function fallIdle(tab, scroller = 'html') {
  await tab.evaluate((scroller) => {
    $(scroller).scrollTop = 1200;
    $('[wake]').idleAfter = '100ms';
  }, scroller);
  await tab.untilState('idle');
}

inBrowsers('the idle prompt of a long gate', {}, ({ open }) => {
  const cases = Object.entries(LAYOUTS).flatMap((layout) => [
    [...layout, 'toggle'],
    [...layout, 'pause'],
  ]);
  for (const [name, [markup, scroller], mode] of cases) {
    it(`is on screen in ${name} with mode="${mode}", wherever that is scrolled`, async () => {
      const page = markup.replace('wake=', `mode="${mode}" $&`);
      const tab = await open(MODULE + (scroller === 'html' ? HEADER : '') + page + SPACE);
      const heights = () => tab.evaluate((scroller) => $(scroller).scrollHeight, scroller);
      const height = await heights();
      await fallIdle(tab, scroller);
      for (const top of [1200, 2600, 400]) {
        await tab.evaluate((scroller, top) => void ($(scroller).scrollTop = top), scroller, top);
        await tab.until(canBeClicked);
      }
      assert.equal(await heights(), height);
      const isContentUnderPointer = () => {
        const hits = [100, 200, 280].map((y) => document.elementFromPoint(30, y));
        return hits.includes($('#long')) && isShown('#long');
      };
      assert.equal(await tab.evaluate(isContentUnderPointer), mode === 'pause');
      await tab.evaluate(() =>
        $('[wake]').addEventListener('statechange', ({ target }) => (target.idleAfter = null)),
      );
      await tab.click('button');
      await tab.untilState('visible');
      assert.equal(await tab.evaluate((scroller) => $(scroller).scrollTop, scroller), 400);
    });
  }

  it("is on screen in the manual's first example, and leaves with its gate", async () => {
    const tab = await open(MODULE + snippet('prompt').replace('<live-chart>', `$&${LONG}`) + SPACE);
    await fallIdle(tab);
    await tab.until(canBeClicked);
    await tab.evaluate(() => scrollTo(0, 3100));
    await tab.frames();
    assert.ok(await tab.evaluate(() => $('button').getBoundingClientRect().bottom < 0));
  });

  it('stays where the page has put it', async () => {
    const placed = (position) =>
      `<b slot="idle" style="position: ${position}; top: 70px">Hello</b>`;
    const tab = await open(MODULE + gate('', placed('absolute') + placed('fixed')));
    await fallIdle(tab);
    await tab.frames();
    assert.deepEqual(
      await tab.evaluate(() =>
        [...document.querySelectorAll('b')].map((each) => each.getBoundingClientRect().top),
      ),
      [8 + 70 - 1200, 70],
    );
  });
});
