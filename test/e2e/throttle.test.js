import assert from 'node:assert/strict';
import { it } from 'node:test';
import { CANVAS_LOOP, drawnInASecond, THROTTLE } from '../support/pages/canvas-loop.js';
import { ABSENCES, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { assertFullSpeed, untilSlow } from '../support/pages/speed.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const gate = (attributes = 'mode="pause"') =>
  `<visibility-gate id="it" watch="viewport" ${attributes}>${CANVAS_LOOP}</visibility-gate>`;

inBrowsers('a canvas loop in a gate', {}, (browser) => {
  it('is slow while the gate is closed, and at full speed from the return on', async () => {
    const tab = await browser.open(THROTTLE + MODULE + gate() + SPACE);
    await assertFullSpeed(tab, 'in view');
    for (const absence of ['scrolling away', 'idleness']) {
      await ABSENCES[absence](tab, () => untilSlow(tab));
      await assertFullSpeed(tab, `after ${absence}`);
    }
    await tab.assertNoErrors();
  });

  it('that has been stopped goes on after a tab switch', async () => {
    const tab = await browser.open(THROTTLE + MODULE + gate('idle-after="2s" frame-interval="1h"'));
    await waitFor(async () => !(await tab.evaluate(drawnInASecond)), 'it stops');
    await tab.hide();
    await tab.evaluate(() => $('#it').removeAttribute('idle-after'));
    await tab.show();
    await assertFullSpeed(tab, 'after the return');
    assert.deepEqual((await tab.seen()).messages, []);
  });
});

inBrowsers('the throttle', { only: AUTOMATED }, (browser) => {
  const asModule = THROTTLE.replace('<script', '$& type="module"');
  const autoloader = MODULE.replace('dist/', 'dist/auto/');

  it('does nothing unless it is loaded, also with the autoloader', async () => {
    const tab = await browser.open(autoloader + SPACE + gate());
    await tab.untilState('offscreen');
    await tab.watch(1500);
    await assertFullSpeed(tab, 'with no throttle');
    assert.match(await tab.evaluate(() => String(requestAnimationFrame)), /native code/);
  });

  it('can be loaded twice, and as a module', async () => {
    const note = '<script>var first = requestAnimationFrame</script>';
    const tab = await browser.open(THROTTLE + note + asModule + autoloader + SPACE + gate(''));
    await untilSlow(tab);
    assert.ok(await tab.evaluate(() => window.first === requestAnimationFrame));
    await tab.assertNoErrors();
  });

  it('finds a gate that closed before it came', async () => {
    const tab = await browser.open(MODULE + SPACE + gate());
    await tab.untilState('offscreen');
    await tab.evaluate(() => import('/dist/throttle/index.js').then(() => {}));
    await untilSlow(tab);
  });

  for (const [name, space] of [
    ['no gate', ''],
    ['a gate', SPACE],
  ]) {
    it(`keeps the order, the time and the errors of frames with ${name} closed`, async () => {
      const tab = await browser.open(THROTTLE + MODULE + space + gate());
      await tab.untilState(space ? 'offscreen' : 'visible');
      const calls = await tab.evaluate(async () => {
        const calls = [];
        const note = (name) => (time) => calls.push([name, time]);
        requestAnimationFrame(note('first'));
        requestAnimationFrame(() => cancelAnimationFrame(cancelled));
        const cancelled = requestAnimationFrame(note('cancelled'));
        requestAnimationFrame(() => $('#missing').remove());
        requestAnimationFrame(note('last'));
        const time = await new Promise(requestAnimationFrame);
        return calls.map(([name, its]) => [name, its === time]);
      });
      assert.deepEqual(calls, [
        ['first', true],
        ['last', true],
      ]);
      assert.equal((await tab.seen()).errors.length, 1);
    });
  }
});
