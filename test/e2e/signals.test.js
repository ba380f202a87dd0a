import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const stateIs = (state) => $('visibility-gate').state === state;

inBrowsers('signals', {}, ({ open }) => {
  it('real scrolling gives offscreen and visible, and shifts nothing', async () => {
    const tab = await open(`${MODULE}
      <visibility-gate watch="viewport">
        <p id="chart" style="height: 100px">chart</p><p slot="offscreen">resting</p>
      </visibility-gate>
      <p id="below" style="height: 1500px">below</p>`);
    const layout = () => [$('#below').offsetTop, document.documentElement.scrollHeight];
    await tab.until(stateIs, 'visible');
    const before = await tab.evaluate(layout);
    await tab.scroll(1000);
    await tab.until(stateIs, 'offscreen');
    assert.equal(await tab.evaluate(() => isShown('#chart')), false);
    assert.deepEqual(await tab.evaluate(layout), before);
    await tab.scroll(-1000);
    await tab.until(stateIs, 'visible');
    assert.deepEqual(await tab.evaluate(layout), before);
    assert.deepEqual((await tab.seen()).states, ['visible', 'offscreen', 'visible']);
  });

  it('real idleness gives idle, and the key that ends it is not lost', async () => {
    const tab = await open(`${MODULE}
      <visibility-gate><input><p slot="idle">Still there?</p></visibility-gate>`);
    await tab.click('input');
    await tab.until(() => document.activeElement === $('input'));
    await tab.evaluate(() => ($('visibility-gate').idleAfter = '700ms'));
    await tab.until(() => isShown('[slot=idle]'));
    await tab.watch(200);
    await tab.type('x');
    await tab.until(() => $('input').value === 'x');
    assert.deepEqual((await tab.seen()).states.slice(0, 2), ['idle', 'visible']);
  });
});

const COARSE = { 'privacy.resistFingerprinting.reduceTimerPrecision.microseconds': 100_000 };

inBrowsers('with clocks rounded to 100 ms', { only: ['firefox'], prefs: COARSE }, ({ open }) => {
  it('no time is counted that did not pass', async () => {
    const tab = await open(`${MODULE}<visibility-timer interval="20ms"></visibility-timer>`);
    const read = () => tab.evaluate(() => $('[state]').visibleTime - performance.now());
    assert.equal(await tab.evaluate(() => Math.round(performance.now()) % 100), 0);
    const before = await read();
    await tab.watch(3000);
    assert.ok(Math.abs((await read()) - before) <= 100);
  });
});
