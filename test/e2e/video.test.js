import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

inBrowsers('video', {}, ({ open }) => {
  it('with no sound, which browsers pause by themselves, follows each resume mode', async () => {
    const clip = 'src="/test/support/pages/silent.webm" muted loop autoplay';
    const tab = await open(`${MODULE}
      <visibility-video ${clip}></visibility-video>
      <visibility-video ${clip} resume="manual"></visibility-video>
      <visibility-video ${clip}></visibility-video>`);
    const paused = () => [...document.querySelectorAll('video')].map((video) => video.paused);
    await tab.until(() => [...document.querySelectorAll('video')].every((v) => v.currentTime));
    await tab.evaluate(() => document.querySelectorAll('video')[2].pause());
    for (let switches = 0; switches < 2; switches++) {
      await tab.hide();
      await tab.watch(300);
      assert.deepEqual(await tab.evaluate(paused), [true, true, true]);
      await tab.show();
      await tab.watch(500);
      assert.deepEqual(await tab.evaluate(paused), [false, true, true]);
    }
    await tab.assertNoErrors();
  });

  it('jumps to the edge of a live stream that went on while away', async () => {
    const tab = await open(`${MODULE}
      <button onclick="$('video').play()">Play</button>
      <visibility-video resume="live"><video></video></visibility-video>`);
    await tab.evaluate(async () => {
      const clip = await (await fetch('/test/support/pages/silent.webm')).arrayBuffer();
      const next = (target, type) => new Promise((done) => target.addEventListener(type, done));
      const source = new MediaSource();
      $('video').src = URL.createObjectURL(source);
      await next(source, 'sourceopen');
      source.duration = Infinity;
      const buffer = source.addSourceBuffer('video/webm; codecs="vp8"');
      window.broadcast = async (from) => {
        buffer.timestampOffset = from;
        buffer.appendBuffer(clip);
        await next(buffer, 'updateend');
      };
      await window.broadcast(0);
    });
    await tab.click('button');
    await tab.until(() => $('video').currentTime);
    await tab.hide();
    await tab.evaluate(() => window.broadcast(120));
    await tab.show();
    await tab.until(() => $('video').currentTime > 120 && !$('video').seeking);
    const position = await tab.evaluate(() => $('video').currentTime);
    await tab.until((position) => $('video').currentTime > position, position);
  });
});

inBrowsers('video', { only: ['chromium'] }, ({ open }) => {
  it('is blocked once by the autoplay policy, and plays on a click', async () => {
    const tab = await open(`${MODULE}<visibility-video autoplay src="/demo/clip.webm">
      <button slot="blocked">Play</button></visibility-video>`);
    await tab.until(() => isShown('button'));
    await tab.hide();
    await tab.show();
    await tab.click('button');
    await tab.until(() => $('video').currentTime && !isShown('button'));
    assert.equal((await tab.seen()).blocked, 1);
    await tab.assertNoErrors();
  });
});
