import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ABSENCES, PLACEHOLDER, sameAsDiv, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

/** Content that notes whatever might tell it that it was away. */
const CONTENT = `
  <style>
    @keyframes grow { from { opacity: 0 } }
    #entrance { animation: grow 1ms } #progress { animation: grow 60s linear }
    .eased { transition: all 5s }
  </style>
  <p id="entrance">Hello</p><p id="progress">Working</p>
  <div class="eased"><button class="eased">Eased</button></div>
  <div id="chat" style="height: 80px; overflow: auto; flex: 1 0 90px"><div style="height: 300px"></div></div>
  <div style="height: 20%; clear: both">A share of the height</div>`;

const WITNESS = `<script type="module">
  window.heard = [];
  for (const type of ['animationstart', 'transitionend'])
    addEventListener(type, ({ target }) => heard.push(type + target.id));
  new ResizeObserver(([{ contentRect }]) => heard.push(contentRect.width + '×' + contentRect.height))
    .observe($('#chat'));
  window.progress = $('#progress').getAnimations()[0];
  window.boxes = () => [...document.querySelectorAll('#it, #it > :not([slot], style), hr')].map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return [x, y + scrollY, width, height].map(Math.round).join();
  });
</script>`;

const LAYOUTS = {
  'a block': '',
  'a flex column': 'display: flex; flex-direction: column; gap: 7px; height: 400px; padding: 9px',
  'a grid': 'display: grid; grid-template-columns: 1fr 2fr; gap: 5px',
  'a scroller': 'height: 120px; overflow: auto',
  'no box': 'display: contents',
};

const NUMBERED = `<style>
  h2 { width: fit-content } h2::before { counter-increment: part; content: counter(part, upper-roman) }
</style>`;
const lastHeadingWidth = () => $('#last').offsetWidth;

/** What closing could change, in the gate or round it. */
const WHILE_AWAY = {
  'the size of the page in a frame': {
    markup: (gate) => gate('<iframe srcdoc="Map"></iframe>'),
    measure: () => frames[0].innerWidth,
  },
  'its columns': {
    markup: (gate) => gate('<p id="first">A</p><p>B</p><p>C</p>', 'columns: 3'),
    measure: () => $('#first').offsetWidth,
  },
  'the line that it stands in': {
    markup: (gate) =>
      `<div id="line">Score: ${gate('<p>1 : 0</p>', 'display: inline-block')}</div>`,
    measure: () => $('#line').offsetHeight,
  },
  'the numbering of the section that it is in': {
    markup: (gate) => `${NUMBERED}<section style="counter-reset: part">
      <div>${gate('<h2></h2><h2></h2>')}</div><h2 id="last"></h2></section>`,
    measure: lastHeadingWidth,
  },
  'the numbering that a heading before it began': {
    markup: (gate) => `${NUMBERED}<h1 style="counter-reset: part"></h1><p>Text</p>
      ${gate('<h2></h2><h2></h2>')}<h2 id="last"></h2>`,
    measure: lastHeadingWidth,
  },
};

inBrowsers('beside a <div>, a gate', {}, (browser) => {
  for (const [layout, style] of Object.entries(LAYOUTS)) {
    for (const placeholder of ['', PLACEHOLDER]) {
      const kind = `${layout} with ${placeholder ? 'a' : 'no'} placeholder`;
      it(`that is ${kind} does not let its content tell that it was away`, async () => {
        const markup = `<visibility-gate id="it" watch="viewport" style="${style}">
          ${CONTENT}${placeholder}</visibility-gate><hr>${SPACE}${WITNESS}`;
        const looks = await sameAsDiv(browser, markup, async (tab) => {
          await tab.evaluate(() => void (($('#it').scrollTop = 30), (window.heard.length = 0)));
          await tab.evaluate(() => void (window.startedAt = window.progress.startTime));
          const looks = {};
          for (const [absence, goAway] of Object.entries(ABSENCES)) {
            let whileAway;
            await goAway(tab, async () => {
              await tab.watch(150);
              whileAway = await tab.evaluate(() => {
                const chat = $('#chat');
                chat.firstChild.style.height = `${chat.scrollHeight + 100}px`;
                chat.scrollTop = chat.scrollHeight;
                return [chat.offsetWidth, chat.offsetHeight];
              });
            });
            looks[absence] = await tab.evaluate(
              (whileAway) => ({
                whileAway,
                boxes: window.boxes(),
                heard: window.heard.toSorted(),
                onTime: Math.abs(window.progress.startTime - window.startedAt) < 100,
                scrolled: [$('#chat').scrollTop, $('#it').scrollTop],
                running: document.getAnimations().map((each) => each === window.progress),
              }),
              whileAway,
            );
          }
          return looks;
        });
        assert.deepEqual(looks.idleness.running, [true]);
        assert.ok(looks.idleness.scrolled[0] > 400);
      });
    }
  }

  for (const [title, { markup, measure }] of Object.entries(WHILE_AWAY)) {
    it(`keeps ${title} while it is away`, async () => {
      for (const placeholder of ['', PLACEHOLDER]) {
        const gate = (content, style = '') =>
          `<visibility-gate id="it" watch="viewport" style="${style}">${content}${placeholder}</visibility-gate>`;
        const sizes = await sameAsDiv(browser, markup(gate) + SPACE, async (tab) => {
          const sizes = [];
          for (const goAway of [ABSENCES['scrolling away'], ABSENCES.idleness]) {
            await goAway(tab, async () => sizes.push(await tab.evaluate(measure)));
          }
          return sizes;
        });
        assert.ok(Math.min(...sizes) > 10);
      }
    });
  }

  it('lets a chat that scrolls the whole page follow its messages in a hidden tab', async () => {
    const markup = `<visibility-gate id="it"><div id="chat">${SPACE}</div>${PLACEHOLDER}</visibility-gate>`;
    await sameAsDiv(browser, markup, async (tab) => {
      await ABSENCES['a tab switch'](tab, () =>
        tab.evaluate(() => {
          $('#chat').append($('#chat > div').cloneNode());
          scrollTo(0, document.body.scrollHeight);
        }),
      );
      return tab.evaluate(() => scrollY);
    });
  });

  it('keeps an open modal dialog, and the page usable, when it is scrolled away', async () => {
    const markup = `<visibility-gate id="it" watch="viewport">
      <p>Text</p><dialog><button onclick="this.parentNode.close()">Close</button></dialog>
      ${PLACEHOLDER}</visibility-gate>${SPACE}`;
    const look = () => [isShown('dialog'), $('dialog').getBoundingClientRect().top];
    const looks = await sameAsDiv(browser, markup, async (tab) => {
      await tab.evaluate(() => ($('dialog').showModal(), scrollTo(0, 3000)));
      await tab.frames();
      const scrolledAway = await tab.evaluate(look);
      await tab.click('button');
      await tab.until(() => !$('dialog').open && ($('#it').state ?? 'offscreen') === 'offscreen');
      await tab.evaluate(() => ($('dialog').showModal(), scrollTo(0, 3000)));
      await tab.until(() => isShown('dialog'));
      await tab.frames();
      return [scrolledAway, await tab.evaluate(look)];
    });
    assert.equal(looks[0][0], true);
  });

  it('shows a fixed notice that its content adds while it is offscreen', async () => {
    const markup = `<visibility-gate id="it" watch="viewport"><div id="in">Text</div></visibility-gate>${SPACE}`;
    await sameAsDiv(browser, markup, async (tab) => {
      await tab.evaluate(() => scrollTo(0, 4000));
      await tab.until(() => $('#it').state !== 'visible');
      await tab.evaluate(
        () => void ($('#in').innerHTML += '<b style="position: fixed; top: 9px">!</b>'),
      );
      await tab.until(() => $('#it').state !== 'offscreen');
      return tab.evaluate(() => [isShown('b'), $('b').getBoundingClientRect().top]);
    });
  });
});

inBrowsers('a closed gate', { only: AUTOMATED }, (browser) => {
  for (const layout of ['display: flex', 'display: grid; grid-template-columns: 1fr 1fr']) {
    it(`fits a window that narrows, as a <div> does, in ${layout}`, async () => {
      const row = (placeholder) => `<div style="${layout}">
        <visibility-gate id="it" watch="viewport"><p>${'Word '.repeat(300)}</p>${placeholder}</visibility-gate>
        <aside style="flex: 0 0 100px">Side</aside></div>`;
      await sameAsDiv(browser, row('') + row(PLACEHOLDER) + SPACE, async (tab) => {
        await tab.evaluate(() => scrollTo(0, 1e6));
        await tab.frames();
        await tab.page.setViewport({ width: 400, height: 600 });
        await tab.until(() => document.documentElement.scrollWidth <= 400);
        return tab.evaluate(() => [
          document.documentElement.scrollWidth,
          ...[...document.querySelectorAll('aside')].map((each) => [
            each.offsetWidth,
            each.offsetHeight,
          ]),
        ]);
      });
    });
  }

  it('keeps the height of unmounted content in a window that narrows', async () => {
    const tab = await browser.open(`${MODULE}<visibility-gate mode="unmount" watch="viewport">
      <template><div style="height: 300px"></div></template></visibility-gate>${SPACE}`);
    await tab.untilState('visible');
    await tab.evaluate(() => scrollTo(0, 1e6));
    await tab.untilState('offscreen');
    await tab.page.setViewport({ width: 400, height: 600 });
    await tab.watch(500);
    assert.equal(await tab.evaluate(() => $('[state]').offsetHeight), 300);
  });

  it('shows no pixel of content that insists on being visible, and lets no key reach it', async () => {
    const content = `<div style="height: 50px"><b style="visibility: visible">Secret</b></div>
      Loose text <input style="visibility: visible">`;
    const blank = Buffer.from(await (await browser.open('')).page.screenshot());
    for (const style of ['', 'display: contents']) {
      const tab = await browser.open(`${MODULE}
        <visibility-gate idle-after="50ms" wake="click" style="${style}">${content}</visibility-gate>`);
      await tab.untilState('idle');
      assert.ok(blank.equals(await tab.page.screenshot()), style);
      await tab.evaluate(() => $('input').focus());
      assert.equal(await tab.evaluate(() => document.activeElement.localName), 'body');
    }
  });
});
