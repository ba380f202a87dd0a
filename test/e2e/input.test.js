import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const BUTTON = 'style="width: 200px; height: 80px" onclick="seen.results.push(this.id)"';

const prompt = (wake) => `${MODULE}<visibility-gate wake="${wake}">
  <button id="delete" ${BUTTON}>Delete</button>
  <button id="stay" slot="idle" ${BUTTON}>Stay</button></visibility-gate>`;

/** Lets the gate go idle once. */
async function goIdle(tab) {
  await tab.evaluate(() => void ($('[state]').idleAfter = '200ms'));
  await tab.untilState('idle');
  await tab.evaluate(() => {
    const stay = ({ target }) => setTimeout(() => (target.idleAfter = null));
    $('[state]').addEventListener('statechange', stay, { once: true });
  });
  await tab.frames();
}

const press = async (tab) => (await tab.mouseDown(), tab.mouseUp());
const tap = (tab) => tab.page.touchscreen.tap(50, 50);

inBrowsers('the input that ends idleness', {}, ({ open, name }) => {
  const ways = {
    'a press of the mouse': [press, 'stay'],
    Enter: [(tab) => tab.press('Enter'), 'stay'],
    'the space bar': [(tab) => tab.press('Space')],
    ...(name === 'chromium' && { 'a tap': [tap, 'stay'] }),
  };
  for (const wake of ['any', 'click']) {
    it(`never reaches the button beneath, with wake="${wake}"`, async () => {
      const tab = await open(prompt(wake));
      await tab.moveMouse(50, 50);
      await press(tab);
      await tab.until(() => seen.results.pop());
      for (const [way, [act, pressed]] of Object.entries(ways)) {
        await tab.evaluate(() => $('#delete').focus());
        await goIdle(tab);
        await act(tab);
        await tab.untilState('visible');
        await tab.watch(400);
        const results = await tab.evaluate(() => seen.results.splice(0));
        assert.deepEqual(results, wake === 'click' && pressed ? [pressed] : [], way);
        await act(tab);
        await tab.until(() => seen.results.pop() === 'delete');
      }
    });
  }

  it('with wake="click" is not a move, Tab, a modifier or a return to the tab', async () => {
    const tab = await open(prompt('click'));
    await tab.click('#delete');
    await tab.evaluate(() => $('#delete').focus());
    await goIdle(tab);
    await tab.moveMouse(60, 60);
    await tab.press('Shift');
    await tab.press('Tab');
    await tab.until(() => document.activeElement.id === 'stay');
    assert.deepEqual((await tab.seen()).states, ['idle']);
    await tab.press('Space');
    await tab.until(() => seen.results.includes('stay') && document.activeElement.id === 'delete');

    // MiniBrowser needs a click to get the focus back.
    if (name === 'webkit') return;
    await tab.until(() => !$('[state]').idleAfter);
    await tab.evaluate(() => void ($('[state]').idleAfter = '200ms'));
    await tab.untilState('idle');
    await tab.hide();
    await tab.show();
    assert.equal(await tab.evaluate(() => $('[state]').state), 'idle');
    assert.equal(
      await tab.evaluate(() => ($('[state]').markActive(), $('[state]').state)),
      'visible',
    );
  });
});

inBrowsers('input', {}, ({ open }) => {
  for (const [where, attach] of Object.entries({
    'a same-origin frame': 'host',
    'such a frame in a shadow root': "host.attachShadow({ mode: 'open' })",
  })) {
    it(`in ${where} counts`, async () => {
      const tab =
        await open(`${MODULE}<visibility-gate idle-after="1h"><div id="host"></div></visibility-gate>
        <script type="module">
          window.frame = ${attach}.appendChild(document.createElement('iframe'));
          frame.srcdoc = '<textarea style="width: 99%; height: 99px"></textarea>';
          window.field = () => frame.contentDocument.querySelector('textarea');
        </script>`);
      await tab.until(() => Boolean(window.field?.()));
      await tab.moveMouse(50, 50);
      await press(tab);
      await tab.until(() => window.field().matches(':focus'));
      await tab.type('x');
      await tab.evaluate(() => void ($('[state]').idleAfter = '1.5s'));
      for (let keys = 1; keys < 12; keys++) {
        await tab.watch(200);
        await tab.type('x');
      }
      await tab.until(() => window.field().value.length === 12);
      assert.deepEqual((await tab.seen()).states, []);
      await tab.untilState('idle');
    });
  }
});
