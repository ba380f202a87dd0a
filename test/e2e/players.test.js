import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { inEmbed, serveStandIns, vimeo, youtube } from '../support/fakes/embeds.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const CLIP = 'src="/demo/clip.webm" loop';

const PLAYERS = {
  '<video>': `<video ${CLIP}></video>`,
  '<audio>': `<audio ${CLIP}></audio>`,
  '<hls-video> from npm': `<hls-video ${CLIP}></hls-video>`,
  YouTube: youtube(),
  "YouTube's no-cookie host": youtube('', 'www.youtube-nocookie.com'),
  Vimeo: vimeo(),
};

/** The element itself is from npm. It is told that hls.js cannot run, and so plays the clip. */
function bundleCustomPlayer() {
  const contents = "import { Hls } from 'hls-video-element'; Hls.isSupported = () => false;";
  const stdin = { contents, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

inBrowsers('every kind of player', { entersFrames: true }, (browser) => {
  for (const [kind, markup] of Object.entries(PLAYERS)) {
    const isEmbed = markup.includes('<iframe');
    // Only an automated browser can be given the stand-ins.
    if (isEmbed && !AUTOMATED.includes(browser.name)) continue;

    describe(kind, () => {
      for (const when of ['in the page', 'added later']) {
        it(`${when}: pauses on leaving, resumes on return, and keeps the user's pause`, async () => {
          const tab = await browser.open(
            `${MODULE}<button>Allow sound</button>
            <visibility-video>${when === 'in the page' ? markup : ''}</visibility-video>`,
            { prepare: isEmbed ? serveStandIns : undefined },
          );
          await tab.click('button');
          await tab.until(() => document.querySelector('button:focus, button:hover') !== null);
          if (when === 'added later') {
            await tab.evaluate((html) => void ($('visibility-video').innerHTML = html), markup);
          }
          if (markup.includes('hls-video')) {
            const url = browser.site.file('/player.js', 'text/javascript', bundleCustomPlayer());
            await tab.evaluate((url) => import(url).then(() => {}), url);
            await tab.evaluate(() => void ($('hls-video').nativeEl.src = '/demo/clip.webm'));
          }
          await tab.evaluate(() => void (window.video = $('visibility-video').media));
          const inPlayer = isEmbed ? inEmbed(tab) : tab.evaluate;
          const isPaused = () => inPlayer(() => window.video.paused);

          await inPlayer(() => window.video.play());
          await tab.hide();
          await waitFor(isPaused, 'paused on leaving');
          await tab.show();
          await waitFor(async () => !(await isPaused()), 'resumed on return');

          await inPlayer(() => window.video.pause());
          await tab.watch(200);
          await tab.hide();
          await tab.show();
          await tab.watch(300);
          assert.equal(await isPaused(), true);
          assert.deepEqual((await tab.seen()).messages, []);
          await tab.assertNoErrors();
        });
      }
    });
  }
});
