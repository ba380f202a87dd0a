import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { checkTabSwitch } from '../support/pages/tab-switch.js';

inBrowsers('a real tab switch', {}, ({ open }) => {
  it("swaps slots, pauses video and stops ticks, then undoes all but the user's pause", () =>
    checkTabSwitch(open, MODULE));

  it('slows a timer with hidden-interval, and waits out a grace', async () => {
    const tab = await open(`${MODULE}
      <visibility-timer interval="1h" hidden-interval="200ms" grace="1s"></visibility-timer>
      <visibility-gate grace="1h"></visibility-gate>`);
    await tab.hide();
    await tab.until(() => seen.ticks.length);
    await tab.show();
    await tab.until(() => seen.states.length > 1);
    const { states, ticks } = await tab.seen();
    assert.deepEqual([states, ticks[0].state], [['hidden', 'visible'], 'hidden']);
  });

  it('drives the Visibility global', async () => {
    const tab = await open(`<script src="/dist/visibility.iife.js"></script><script>
      var log = [];
      Visibility.every(50, () => log.at(-1) === 'tick' || log.push('tick'));
      Visibility.change((event, state) => log.push([event.type, event.isTrusted, state].join()));
    </script>`);
    await tab.until(() => window.log.length);
    await tab.hide();
    await tab.watch(1200);
    assert.deepEqual(await tab.evaluate(() => window.log), [
      'tick',
      'visibilitychange,true,hidden',
    ]);
    await tab.show();
    await tab.until(() => window.log.at(-1) === 'tick');
  });
});
