import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  checkEmbedFollows,
  inEmbed,
  loadLibrary,
  serveStandIns,
  untilEmbed,
  wrap,
  youtube,
} from '../support/fakes/embeds.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const API = `<script src="https://www.youtube.com/iframe_api"></script><script>
  var ready = 0, heard = [], player;
  var create = () => void (player = new YT.Player($('visibility-video > *'), {
    videoId: 'abcdefghijk',
    events: { onReady: () => ready++, onStateChange: ({ data }) => heard.push(data),
      onError: ({ data }) => heard.push('error ' + data) },
  }));
</script>`;

const CLASSIC = '<script src="/dist/visibility-elements.iife.js"></script>';

const WITNESS =
  '<script>onmessage = ({ data }) => seen.results.push(JSON.parse(data).event)</script>';

/* global create, player, ready, heard */

const TARGETS = { 'a div': '<div></div>', 'an iframe': youtube('&enablejsapi=1') };

async function play(tab) {
  await tab.until(() => ready);
  await tab.evaluate(() => player.playVideo());
  await tab.until(() => heard.at(-1) === 1);
}

/** The wrapper drives the video, and the page's player hears of it and still has control. */
async function checkBoth(tab) {
  await checkEmbedFollows(tab);
  await tab.until(() => heard.slice(-3).join() === '2,3,1');
  await tab.evaluate(() => player.pauseVideo());
  await tab.until(() => player.getPlayerState() === 2);
  await tab.hide();
  await tab.show();
  await tab.watch(300);
  await untilEmbed(tab, 'paused');
  assert.deepEqual(await tab.evaluate(() => [ready, seen.messages, seen.errors]), [1, [], []]);
}

inBrowsers("beside the page's YT.Player", { only: AUTOMATED, entersFrames: true }, (browser) => {
  const open = (markup, options) => browser.open(markup, { prepare: serveStandIns, ...options });

  for (const [target, markup] of Object.entries(TARGETS)) {
    it(`on ${target}, made at once, both work`, async () => {
      const tab = await open(`${MODULE}${wrap(markup)}${API}<script>create()</script>`);
      await play(tab);
      await checkBoth(tab);
    });

    it(`on ${target}, made 1.5 s late, both work`, async () => {
      const tab = await open(MODULE + wrap(markup) + API);
      await tab.watch(1500);
      await tab.evaluate(() => create());
      await play(tab);
      await checkBoth(tab);
    });

    it(`on ${target}, playing before the library loads, both work`, async () => {
      const tab = await open(`${wrap(markup)}${API}<script>create()</script>`);
      await play(tab);
      await loadLibrary(tab);
      await checkBoth(tab);
    });
  }

  for (const query of ['', '&old']) {
    it(`made after the wrapper had to greet ${query ? 'an older' : 'the'} embed, both work`, async () => {
      const tab = await open(CLASSIC + wrap(youtube(`&enablejsapi=1${query}`), 'autoplay') + API);
      await untilEmbed(tab, 'playing');
      await tab.evaluate(() => create());
      await tab.until(() => ready && player.getPlayerState() === 1);
      await checkBoth(tab);
    });
  }

  for (const command of ['stopVideo', 'cueVideoById']) {
    it(`after its ${command}() in a hidden tab, the video stays stopped`, async () => {
      const tab = await open(`${MODULE}${wrap('<div></div>')}${API}<script>create()</script>`);
      await play(tab);
      await tab.hide();
      await tab.until(() => heard.at(-1) === 2);
      await tab.evaluate((command) => player[command]('other'), command);
      await tab.until(() => heard.at(-1) !== 2);
      await tab.show();
      await tab.watch(600);
      assert.equal(await inEmbed(tab)(() => window.video.paused), true);
    });
  }

  it('that plays as soon as it is ready in a background tab, the video waits', async () => {
    const eager = API.replace('ready++', '(ready++, player.pauseVideo(), player.playVideo())');
    const markup = CLASSIC + wrap(youtube('&enablejsapi=1&autoplay=1')) + eager;
    const tab = await open(`${markup}<script>create()</script>`, { background: true });
    await tab.until(() => ready);
    await tab.watch(1500);
    await untilEmbed(tab, 'paused');
    await tab.show();
    await untilEmbed(tab, 'playing');
  });

  it('made late for an unavailable video, it hears the error once', async () => {
    const tab = await open(
      CLASSIC + wrap(youtube('&enablejsapi=1&gone'), 'autoplay') + API + WITNESS,
    );
    await tab.until(() => seen.results.includes('onError'));
    await tab.evaluate(() => create());
    await tab.until(() => ready && heard.length);
    await tab.watch(600);
    assert.deepEqual(await tab.evaluate(() => heard), ['error 150']);
  });

  it("paused before the library loads, the page's player wins and the wrapper warns", async () => {
    const tab = await open(`${wrap(TARGETS['an iframe'])}${API}<script>create()</script>`);
    await tab.until(() => ready);
    await loadLibrary(tab);
    await tab.hide();
    await tab.show();
    await tab.until(() => /YT\.Player/.test(seen.messages));
    await inEmbed(tab)(() => window.video.play());
    await tab.until(() => heard.at(-1) === 1);
    await checkEmbedFollows(tab);
  });
});
