import assert from 'node:assert/strict';
import { it } from 'node:test';
import { asControl, SPACE } from '../../support/pages/control.js';
import {
  checkEmbedFollows,
  inEmbed,
  serveStandIns,
  untilEmbed,
  vimeo,
  wrap,
} from '../../support/fakes/embeds.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { serveBundle } from './bundle.js';
import { PLAYERS, SOUND } from './players.js';

const HELPERS = `<button id="full" style="position: fixed; top: 0; right: 0" onclick="goFullscreen()">Full</button>
  <script>
    var first = () => $('#it').firstElementChild;
    var goFullscreen = () => first().requestFullscreen();
    var native = () => $('video') ?? first().shadowRoot?.querySelector('video');
    var control = (command) => void (window.player ?? first())[command]()?.catch?.(() => {});
  </script>`;

const CLIP = '<video src="/demo/clip.webm" loop></video>';

/* global native, control */

inBrowsers('a wrapped player', { only: AUTOMATED, entersFrames: true, ...SOUND }, (browser) => {
  const open = (markup) => browser.open(markup, { prepare: serveStandIns });

  let clips = 0;

  /** A clip that arrives a while after `release` has run, which goes after the player's script. */
  function serveLateClip() {
    const src = `/late-${clips++}.webm`;
    const released = new Promise((resolve) =>
      browser.site.route(`${src}/release`, (_, response) => resolve(response.end())),
    );
    browser.site.route(src, async (_, response) => {
      await released;
      setTimeout(() => response.writeHead(302, { location: '/demo/clip.webm' }).end(), 600);
    });
    return { src, release: `<script type="module">fetch('${src}/release')</script>` };
  }

  /** What to do to a player, and how to see the real video behind it. */
  function drive(tab, { embed, facade }) {
    const inVideo = (read) =>
      (embed ? inEmbed(tab) : tab.evaluate)(
        new Function(`const video = window.video ?? native(); return video && (${read})(video)`),
      );
    return {
      async untilPlaying(step) {
        const from = (await inVideo((video) => video.currentTime)) ?? 0;
        const moves = `(video) => !video.paused && video.currentTime !== ${from}`;
        await waitFor(() => inVideo(moves), `it plays ${step}`);
      },
      untilPaused: (step) =>
        waitFor(() => inVideo((video) => video.paused), `it is paused ${step}`),
      pause: () =>
        facade ? inVideo((video) => video.pause()) : tab.evaluate(() => control('pause')),
    };
  }

  /** What the page has asked of other sites and told the console. */
  async function traces(tab) {
    const { errors, messages } = await tab.seen();
    return [...tab.page.outside, ...errors, ...messages];
  }

  /** Fails unless the player leaves each of these traces in a <div> too. Some come on a timeout. */
  async function checkControlLeaves(expected, markup, { embed, facade }) {
    const plain = await open(asControl(markup));
    if (facade) await plain.click('lite-youtube');
    await waitFor(async () => {
      if (!facade) await plain.evaluate(() => control('play'));
      return embed
        ? inEmbed(plain)(() => !window.video.paused)
        : plain.evaluate(() => native()?.currentTime);
    });
    for (const trace of expected) {
      await waitFor(async () => (await traces(plain)).includes(trace), `a <div> gives ${trace}`);
    }
  }

  for (const [name, player] of Object.entries(PLAYERS)) {
    it(`${name} autoplays late, follows the tab and the viewport, and is a guest`, async () => {
      const { src, release } = serveLateClip();
      const markup = `<body style="margin: 0"><visibility-video id="it" autoplay watch="viewport"
        style="width: 400px">${player.markup(src)}</visibility-video>${SPACE}${HELPERS}
        ${serveBundle(browser.site, player.script ?? '')}${release}`;

      const tab = await open(MODULE + markup);
      const { untilPlaying, untilPaused, pause } = drive(tab, player);
      if (player.facade) await tab.click('lite-youtube');
      await untilPlaying('by itself');
      await tab.hide();
      await untilPaused('in a hidden tab');
      await tab.show();
      await untilPlaying('after a return');
      await tab.evaluate(() => scrollTo(0, 2000));
      await untilPaused('offscreen');
      await tab.evaluate(() => scrollTo(0, 50));
      await untilPlaying('back in view');
      const left = await traces(tab);

      await tab.click('#full');
      await tab.until(() => document.fullscreenElement !== null);
      await tab.watch(300);
      await untilPlaying('in fullscreen');
      await tab.evaluate(() => document.exitFullscreen());

      await pause();
      await untilPaused('by the user');
      await tab.watch(150);
      await tab.hide();
      await tab.show();
      await tab.watch(400);
      await untilPaused('still');

      await browser.closeTabs();
      await checkControlLeaves(left, markup, player);
    });
  }

  it('video.js that is set up after autoplay began plays on, if its source has a full address', async () => {
    const script = `import videojs from 'video.js';
      window.setUp = () => new Promise((resolve) => videojs('film').ready(resolve));`;
    const clip = `<video id="film" loop>
      <source src="${browser.site.origin}/demo/clip.webm" type="video/webm"></video>`;
    const markup = wrap(clip, 'autoplay') + HELPERS + serveBundle(browser.site, script);
    const tab = await open(MODULE + markup);
    await tab.until(() => $('video').currentTime > 0.5);
    await tab.evaluate(() => window.setUp());
    const { untilPlaying, untilPaused } = drive(tab, {});
    await untilPlaying('once video.js is ready');
    await tab.hide();
    await untilPaused('in a hidden tab');
    await tab.show();
    await untilPlaying('after a return');
  });

  it('react-player that is told always to play is paused only a few times', async () => {
    const script = `import { useState } from 'react'; import { createRoot } from 'react-dom/client';
      import ReactPlayer from 'react-player';
      function App() {
        const [, setTime] = useState();
        return <ReactPlayer playing loop src="/demo/clip.webm" onTimeUpdate={() => setTime({})}
          onPause={() => seen.results.push('pause')} />;
      }
      createRoot($('main')).render(<App />);`;
    const tab = await open(MODULE + wrap('<main></main>') + serveBundle(browser.site, script));
    await tab.until(() => $('video')?.currentTime);
    await tab.hide();
    await tab.watch(2500);
    const { results } = await tab.seen();
    assert.ok(results.length >= 1 && results.length <= 4, `${results.length} pauses`);
  });

  it("the page's own @vimeo/player works, and cannot make the wrapper deaf", async () => {
    const script = `import Player from '@vimeo/player';
      window.player = new Player($('iframe'));
      for (const type of ['play', 'pause']) player.on(type, () => seen.results.push(type));`;
    const tab = await open(MODULE + wrap(vimeo()) + serveBundle(browser.site, script));
    await tab.evaluate(() => window.player.play());
    await checkEmbedFollows(tab);
    await tab.until(() => seen.results.join() === 'play,pause,play');

    const deafen = () => ['play', 'playing', 'pause'].forEach((type) => window.player.off(type));
    await tab.evaluate(deafen);
    await tab.evaluate(() => window.player.pause());
    await tab.hide();
    await tab.show();
    await tab.watch(300);
    await untilEmbed(tab, 'paused');
    await tab.hide();
    await tab.evaluate(deafen);
    await tab.evaluate(() => window.player.play());
    await untilEmbed(tab, 'paused');
    await tab.show();
    await untilEmbed(tab, 'playing');
    await tab.assertNoErrors();
  });

  for (const [where, page] of Object.entries({
    inside: (modal) => modal(wrap(CLIP, 'autoplay watch="viewport"')),
    round: (modal) => wrap(`<p>Trailer</p>${modal(CLIP)}`, 'autoplay watch="viewport"'),
  })) {
    it(`with the wrapper ${where} a Bootstrap modal plays only while that is open`, async () => {
      const script = `import 'bootstrap/dist/css/bootstrap.css'; import { Modal } from 'bootstrap';
        window.modal = new Modal('.modal');`;
      const modal = (body) =>
        `<div class="modal"><div class="modal-dialog"><div class="modal-content">${body}</div></div></div>`;
      const tab = await open(MODULE + page(modal) + serveBundle(browser.site, script));
      await tab.watch(500);
      assert.equal(await tab.evaluate(() => $('video').paused), true);
      for (let round = 0; round < 2; round++) {
        await tab.evaluate(() => window.modal.show());
        await tab.until(() => !$('video').paused && $('video').currentTime);
        await tab.evaluate(() => window.modal.hide());
        await tab.until(() => $('video').paused);
        await tab.hide();
        await tab.show();
        await tab.frames();
        assert.equal(await tab.evaluate(() => $('video').paused), true);
      }
    });
  }

  it('a frame that lazysizes loads without a src gets one warning', async () => {
    const frame = '<iframe class="lazyload" data-src="https://player.vimeo.com/video/1"></iframe>';
    const tab = await open(MODULE + wrap(frame) + serveBundle(browser.site, "import 'lazysizes';"));
    await tab.until(() => seen.messages.length);
    await tab.hide();
    assert.deepEqual((await tab.seen()).messages, [
      '<visibility-video> cannot control the iframe https://player.vimeo.com/video/1: its src does not name a YouTube or Vimeo embed.',
    ]);
  });
});
