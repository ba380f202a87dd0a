import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { inBrowsers } from '../../support/browsers/suite.js';

inBrowsers('with a real mouse', { desktop: true }, ({ open }) => {
  it('nobody becomes idle while dragging a scrollbar', async () => {
    const tab = await open(`${MODULE}<body style="margin: 0"><visibility-gate idle-after="1h">
      <div id="list" style="width: 300px; height: 400px; overflow: scroll"><div style="height: 900px"></div></div>
      ${SPACE}</visibility-gate>`);
    const scrollbars = {
      '#list': 295,
      html: (await tab.evaluate(() => innerWidth)) - 5,
    };
    for (const [selector, x] of Object.entries(scrollbars)) {
      // A scrollbar that lies over the content appears only when the mouse moves onto it.
      for (const y of [40, 35, 30]) await tab.moveMouse(x, y).then(() => tab.watch(150));
      await tab.mouseDown();
      await tab.moveMouse(x, 60);
      await tab.until((selector) => $(selector).scrollTop > 0, selector);
      await tab.evaluate(() => void ($('[state]').idleAfter = '700ms'));
      for (const y of [70, 80, 90]) await tab.moveMouse(x, y).then(() => tab.watch(600));
      assert.deepEqual(await tab.evaluate(() => seen.states), [], selector);
      await tab.mouseUp();
      await tab.untilState('idle');
      await tab.evaluate(() => void (($('[state]').idleAfter = '1h'), (seen.states = [])));
    }
  });

  it('the click that brings the window to the front does not reach unseen content', async () => {
    const tab = await open(`${MODULE}<input><visibility-gate watch="focus">
      <button style="margin: 200px; padding: 40px" onclick="seen.results.push(1)">Delete</button>
      </visibility-gate>`);
    await tab.click('input');
    await tab.untilState('visible');
    await tab.switchApplication();
    await tab.untilState('blurred');
    await tab.click('button');
    await tab.untilState('visible');
    await tab.watch(600);
    assert.deepEqual((await tab.seen()).results, []);
    await tab.click('button');
    await tab.until(() => seen.results.length);
  });
});
