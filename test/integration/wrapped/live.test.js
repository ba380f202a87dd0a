import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { delays, serveStream } from './hls.js';
import { HLS, LIBRARIES, PLAYERS, untilAllPlay, wrapped } from './live-players.js';
import { SOUND } from './players.js';

/**
 * Runs in the page. For each video, the most samples in a row at which it stood still. They count from
 * when it plays again, because the time that a seek takes depends on the machine.
 */
async function freezesIn(samples) {
  const videos = [...document.querySelectorAll('video')];
  const states = videos.map(({ currentTime }) => ({ currentTime, moves: 0, still: 0, longest: 0 }));
  for (let sample = 0; sample < samples; sample++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    videos.forEach(({ currentTime }, at) => {
      const state = states[at];
      if (currentTime !== state.currentTime)
        Object.assign(state, { currentTime, moves: state.moves + 1, still: 0 });
      else if (state.moves > 3) state.longest = Math.max(state.longest, ++state.still);
    });
  }
  return states.map(({ moves, longest }) => (moves > 3 ? longest : samples));
}

async function stayAway(tab, seconds) {
  await tab.hide();
  for (let left = seconds; left > 0; left -= 5) await tab.watch(Math.min(left, 5) * 1000);
  await tab.show();
}

inBrowsers('resume="live"', { only: AUTOMATED, ...SOUND }, (browser) => {
  const players = Object.entries(PLAYERS).filter(
    ([name]) => browser.name === 'chromium' || !name.includes('own'),
  );

  it('returns as near to the edge as on leaving, with no freeze, and keeps the position of a recording', async (test) => {
    for (const length of [2, 6]) serveStream(browser.site, length);
    const cases = players.flatMap(([name, codeFor]) =>
      ['2/live', '6/live', '6/recording'].map((stream) => ({
        name: `${name} ${stream}`,
        stream,
        codeFor,
      })),
    );
    const tab = await browser.open(
      MODULE +
        LIBRARIES +
        cases.map(({ stream, codeFor }) => wrapped(codeFor(`/${stream}.m3u8`))).join(''),
    );
    await untilAllPlay(tab);
    await tab.watch(1000);
    const faults = [];
    // The longer absence outlasts the playlist.
    for (const away of [15, 40]) {
      const before = await tab.evaluate(delays);
      await stayAway(tab, away);
      const freezes = await tab.evaluate(freezesIn, 80);
      const after = await tab.evaluate(delays);
      cases.forEach(({ name, stream }, at) => {
        const lost = after[at] - before[at];
        const report = `${name}, after ${away} s: ${lost.toFixed(1)} s further behind, still for ${freezes[at]} samples`;
        test.diagnostic(report);
        // A player that finds the edge by itself knows it only to a segment, from a playlist that is a segment old.
        // One that had stalled before it left comes back nearer, which is no fault.
        const isRight = stream.endsWith('live') ? lost < 2 * parseInt(stream) + 2 : lost > away - 2;
        // The control is the same player with a recording, which goes on with no seek.
        const control =
          freezes[cases.findIndex((each, index) => index >= at && !each.stream.endsWith('live'))];
        if (!isRight || freezes[at] > control + 15) faults.push(report);
      });
    }
    assert.deepEqual(faults, []);
    await tab.assertNoErrors();
  });

  it('has a recipe in which hls.js downloads nothing while away, and returns to the edge', async () => {
    serveStream(browser.site, 2);
    const tab = await browser.open(
      MODULE + HLS + snippet('hls').replace('/live', '/2/live').replace('controls', 'autoplay'),
    );
    await untilAllPlay(tab);
    await tab.watch(500);
    const [behind] = await tab.evaluate(delays);
    await tab.hide();
    const downloads = () =>
      browser.site.requests.filter((path) => /\.(ts|m3u8)$/.test(path)).length;
    await tab.watch(500);
    const before = downloads();
    await tab.watch(8000);
    assert.equal(downloads(), before);
    await tab.show();
    await tab.until(new Function(`return !$('video').seeking && (${delays})()[0] < ${behind + 4}`));
    await untilAllPlay(tab);
  });
});

// Firefox starts no audio context on a machine with no sound device.
inBrowsers('the recipe for Web Audio', { only: ['chromium'], ...SOUND }, (browser) => {
  it('suspends the context while away', async () => {
    const code = snippet('web-audio').replace('visibility-elements/core', '/dist/core/index.js');
    const tab = await browser.open(`<script type="module">${code}; window.audio = audio</script>`);
    const untilAudio = (state) => tab.until((state) => window.audio?.state === state, state);
    await untilAudio('running');
    await tab.hide();
    await untilAudio('suspended');
    await tab.show();
    await untilAudio('running');
  });
});
