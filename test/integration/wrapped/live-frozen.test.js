import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { inBrowsers } from '../../support/browsers/suite.js';
import { MODULE } from '../../support/servers/site.js';
import { waitFor } from '../../support/wait.js';
import { delays, serveStream } from './hls.js';
import { LIBRARIES, PLAYERS, untilAllPlay, wrapped } from './live-players.js';
import { SOUND } from './players.js';

// Only Chromium can be told to freeze a tab.
inBrowsers('resume="live"', { only: ['chromium'], ...SOUND }, (browser) => {
  it('returns to the edge after the tab was frozen for 40 s', async (test) => {
    serveStream(browser.site, 6);
    const players = ['hls.js', 'video.js'].map((name) => wrapped(PLAYERS[name]('/6/live.m3u8')));
    const tab = await browser.open(MODULE + LIBRARIES + players.join(''));
    await untilAllPlay(tab);
    const before = await tab.evaluate(delays);
    const devtools = await tab.page.createCDPSession();
    await tab.hide();
    await devtools.send('Page.setWebLifecycleState', { state: 'frozen' });
    // A frozen page cannot be asked what time it is.
    await delay(40_000);
    // Both at once, as when the user clicks the tab. The players have no time to reload their playlists.
    await Promise.all([
      devtools.send('Page.setWebLifecycleState', { state: 'active' }),
      tab.comeBack(),
    ]);
    await tab.show();
    let lost;
    const isBack = async () => {
      lost = (await tab.evaluate(delays)).map((behind, at) => behind - before[at]);
      return lost.every((seconds) => Math.abs(seconds) < 14);
    };
    await waitFor(isBack).catch(() => assert.fail(`${lost} s further behind`));
    test.diagnostic(`${lost} s further behind`);
    await untilAllPlay(tab);
  });
});
