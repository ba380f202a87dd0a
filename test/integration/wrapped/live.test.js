import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { MODULE } from '../../support/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/suite.js';
import { serveStream } from './hls.js';
import { SOUND } from './players.js';

const NPM = '/test/integration/wrapped/node_modules';
const HLS = `<script src="${NPM}/hls.js/dist/hls.js"></script>`;

/** Each with its defaults. */
const PLAYERS = {
  'hls.js': (src) => `<video controls></video>${HLS}
    <script>var hls = new Hls(); hls.loadSource('${src}'); hls.attachMedia($('video'))</script>`,
  'video.js': (
    src,
  ) => `<video class="video-js"></video><script src="${NPM}/video.js/dist/video.js"></script>
    <script>videojs($('video')).src({ src: '${src}', type: 'application/x-mpegURL' })</script>`,
};

/** Seconds in another tab. A player may learn of the last few only after the return. */
const AWAY = 8;

const position = (tab) => tab.evaluate(() => $('video').currentTime);

async function untilPlaying(tab) {
  const from = await position(tab);
  await tab.until((from) => !$('video').paused && $('video').currentTime > from + 0.3, from);
}

/** Returns the position at which it paused. */
async function leave(tab) {
  await tab.until(() => $('video').currentSrc);
  await tab.evaluate(() => $('video').play());
  await untilPlaying(tab);
  await tab.hide();
  await tab.until(() => $('video').paused);
  return position(tab);
}

inBrowsers('resume="live"', { only: AUTOMATED, ...SOUND }, (browser) => {
  beforeEach(() => serveStream(browser.site));

  for (const [name, player] of Object.entries(PLAYERS)) {
    it(`jumps to the edge of a live stream in ${name}, and keeps a recording's position`, async () => {
      for (const [src, isLive] of [
        ['/live.m3u8', true],
        ['/recording.m3u8', false],
      ]) {
        const tab = await browser.open(
          `${MODULE}<visibility-video resume="live">${player(src)}</visibility-video>`,
        );
        const left = await leave(tab);
        await tab.watch(isLive ? AWAY * 1000 : 1500);
        await tab.evaluate(() =>
          $('video').addEventListener(
            'play',
            ({ target }) => (window.resumedAt = target.currentTime),
          ),
        );
        await tab.show();
        const skipped = (await tab.until(() => window.resumedAt)) - left;
        assert.ok(isLive ? skipped > AWAY - 4 : skipped < 0.5, `${src} skipped ${skipped} s`);
        await untilPlaying(tab);
        await tab.assertNoErrors();
        await browser.closeTabs();
      }
    });
  }

  it('has a recipe in which hls.js downloads nothing while away, and returns to the edge', async () => {
    const tab = await browser.open(MODULE + HLS + snippet('hls'));
    const left = await leave(tab);
    const downloads = () =>
      browser.site.requests.filter((path) => /\.(ts|m3u8)$/.test(path)).length;
    await tab.watch(500);
    const before = downloads();
    await tab.watch(AWAY * 1000);
    assert.equal(downloads(), before);
    await tab.evaluate(() =>
      $('video').addEventListener(
        'seeking',
        ({ target }) => (window.jumpedTo = target.currentTime),
      ),
    );
    await tab.show();
    await tab.until((least) => window.jumpedTo > least, left + AWAY - 4);
    await untilPlaying(tab);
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
