import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PLACEHOLDER, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

inBrowsers("an offscreen gate's content", {}, ({ open }) => {
  const page = (inside = '', attributes = '') => `${MODULE}<a href="#faq">FAQ</a>${SPACE}
    <visibility-gate watch="viewport" ${attributes}><div style="height: 900px"></div>
      <h2 id="faq">Questions</h2><button>Ask</button>${SPACE}${inside}</visibility-gate>`;

  async function openAway(...parts) {
    const tab = await open(page(...parts));
    await tab.frames();
    return tab;
  }

  for (const placeholder of ['', PLACEHOLDER]) {
    it(`that has grown meanwhile is reached by a link, with ${placeholder ? 'a' : 'no'} placeholder`, async () => {
      const tab = await openAway(placeholder);
      assert.equal(await tab.evaluate(() => isShown('#faq')), !placeholder);
      await tab.evaluate(() => void ($('[state] > div').style.height = '20000px'));
      await tab.click('a');
      await tab.untilState('visible');
      await tab.until(() => Math.abs($('#faq').getBoundingClientRect().top) < 2 && isShown('#faq'));
    });
  }

  for (const [way, go] of Object.entries({
    'a link': () => $('a').click(),
    "a router's scrollIntoView()": () => $('#deep').scrollIntoView(),
  })) {
    it(`is reached behind placeholders by ${way}`, async () => {
      const gate = (content) =>
        `<visibility-gate watch="viewport">${SPACE}${content}${PLACEHOLDER}</visibility-gate>`;
      const gates = gate(gate('<div id="deep">Found</div>'));
      const tab = await open(`${MODULE}<a href="#deep">Go</a>${SPACE}${gates}${SPACE}`);
      await tab.frames();
      await tab.evaluate(go);
      await tab.until(
        () => Math.abs($('#deep').getBoundingClientRect().top) < 2 && isShown('#deep'),
      );
    });
  }

  it('is reached by Tab and by find', async () => {
    const tab = await openAway('', 'mode="latch"');
    assert.equal(await tab.evaluate(() => window.find('Questions')), true);
    await tab.evaluate(() => (scrollTo(0, 0), $('a').focus()));
    await tab.press('Tab');
    await tab.until(() => document.activeElement === $('button'));
    await tab.untilState('visible');
  });
});
