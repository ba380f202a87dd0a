// When the page script takes a visitor for idle, and what their return restarts.

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { SPACE } from '../support/pages/control.js';
import { COUNTERS, growthIn, pageScript, untilPaces } from '../support/pages/page-script.js';
import { waitFor } from '../support/wait.js';

const SPINNER = `<style>@keyframes spin { to { rotate: 1turn } } p { animation: spin 1s infinite; width: 20px }</style><p>+</p>`;

const IDLE_SOON = pageScript('data-idle-after="300ms"');

const spins = (rate) => (window[0] ?? window).$('p').getAnimations()[0].playbackRate === rate;

/** No browser can be given a gamepad from outside, so this stands in for the browser's own method. */
const GAMEPAD = `<script>var button = { pressed: false };
  Navigator.prototype.getGamepads = () => [null, { buttons: [button], axes: [0.1, 0] }]</script>`;

/** Each has what starts it and what ends it. */
const SIGNS = {
  'a player with sound plays': [
    "(window.song = new Audio('/demo/clip.webm')).loop = true; song.play()",
    'song.pause()',
  ],
  'a Web Audio sound plays': [
    '(window.note = new OscillatorNode(new AudioContext())).start()',
    'note.stop()',
  ],
  'a camera plays': [
    "paint($('canvas')); Object.assign($('video'), { srcObject: $('canvas').captureStream() }).play().catch(() => {})",
    "$('video').pause()",
  ],
  'the page reads a gamepad that is in use': [
    "button.pressed = true; loop('game', () => navigator.getGamepads())",
    'button.pressed = false',
  ],
};

inBrowsers('with the page script', { only: AUTOMATED }, (browser) => {
  for (const [name, [start, end]] of Object.entries(SIGNS)) {
    // Firefox starts no audio context on a machine with no sound device.
    if (name.includes('Web Audio') && browser.name === 'firefox') continue;

    it(`a visitor is not idle while ${name}`, async () => {
      const tab = await browser.open(`${COUNTERS}${GAMEPAD}${IDLE_SOON}${SPINNER}<button>Go</button>
        <canvas></canvas><video muted></video><script>$('button').onclick = () => { ${start} }</script>`);
      await tab.until(spins, 0);
      await tab.click('button');
      await tab.watch(2000);
      assert.ok(await tab.evaluate(spins, 1));
      await tab.evaluate(new Function(end));
      await tab.until(spins, 0);
    });
  }

  it('input in a parent of the same origin ends idleness in a frame', async () => {
    const frame = browser.site.page(pageScript('data-idle-after="1s"') + SPINNER);
    const tab = await browser.open(`<iframe src="${frame}"></iframe>`);
    await tab.until(spins, 0);
    await tab.press('a');
    await tab.until(spins, 1);
  });

  it("a script's scrolling of a strip is no input", async () => {
    const tab =
      await browser.open(`${COUNTERS}${IDLE_SOON}${SPINNER}<div style="overflow: hidden; width: 20px">WWWWWWWW</div>
      <script>loop('strip', (count) => ($('div').scrollLeft = count % 20))</script>`);
    await untilPaces(tab, { strip: 'four a second' });
    assert.ok(await tab.evaluate(spins, 0));
  });

  it('input after idleness does not restart a muted loop that is out of view', async () => {
    const tab =
      await browser.open(`${COUNTERS}${IDLE_SOON}${SPINNER}${SPACE}<video src="/demo/clip.webm" muted loop></video>
      <script>$('video').play(); $('video').onplay = () => count('plays')</script>`);
    for (let inputs = 0; inputs < 3; inputs++) {
      await tab.until(spins, 0);
      await tab.until(() => $('video').paused);
      await tab.moveMouse(50 + inputs, 50);
      await tab.until(spins, 1);
    }
    assert.equal(await tab.evaluate(() => window.counts.plays), 1);
  });

  const FADES = {
    'a transition': "$('div').style.cssText = 'transition: opacity 1s'",
    "another element's class": "$('hr').className = 'shows'",
    'a script': "$('div').animate({ opacity: 1 }, 9000)",
  };
  for (const [name, fadeIn] of Object.entries(FADES)) {
    it(`an animation moves as ${name} fades it in, with no input`, async () => {
      const tab =
        await browser.open(`${pageScript()}<style>.shows + div { transition: opacity 1s; opacity: 1 !important }</style>
        <hr><div style="opacity: 0">${SPINNER}</div>`);
      await tab.until(spins, 0);
      const stillFrames = await tab.evaluate(
        new Function(`return (async () => {
          ${fadeIn};
          let frames = 0;
          for (; !(${spins})(1); frames++) await new Promise(requestAnimationFrame);
          return frames;
        })()`),
      );
      assert.ok(stillFrames <= 3, `${stillFrames} frames`);
    });
  }

  it('makes up no calls that the browser skipped while the page was blocked', async () => {
    const tab = await browser.open(`${COUNTERS}${pageScript()}${SPACE}<p></p>
      <script>setInterval(() => ($('p').textContent = count('it')), 50)</script>`);
    await untilPaces(tab, { it: 'batched' });
    const lead = () => tab.evaluate(() => window.counts.it - window.counts.ticks);
    const afterBatch = async () => {
      const { it } = await tab.evaluate(() => window.counts);
      await tab.until((it) => window.counts.it > it, it);
      return lead();
    };
    const before = await afterBatch();
    await tab.evaluate(() => {
      for (const end = performance.now() + 3000; performance.now() < end;);
    });
    await afterBatch();
    // Up to a second of the three may have passed before the batch was due.
    assert.ok((await afterBatch()) - before <= 25);
  });

  it('leaves a resting timer to the browser in a hidden tab, and batches it again after the return', async () => {
    const tab = await browser.open(`${COUNTERS}${pageScript()}${SPACE}<p></p>
      <script>setInterval(() => ($('p').textContent = count('it')), 50)</script>`);
    await untilPaces(tab, { it: 'batched' });
    await tab.hide();
    await waitFor(async () => {
      const { it, ticks } = await tab.evaluate(growthIn, 1500);
      return ticks > 0 && Math.abs(it - ticks) <= 1;
    }, 'it has the pace of a native interval');
    await tab.show();
    await untilPaces(tab, { it: 'batched' });
  });
});
