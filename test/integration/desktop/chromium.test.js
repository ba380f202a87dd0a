import assert from 'node:assert/strict';
import { it } from 'node:test';
import { remoteEvaluator } from '../../support/browsers/desktop.js';
import { checkMoveTo, movable } from '../../support/pages/other-window.js';
import { MODULE } from '../../support/servers/site.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { completeTab } from '../../support/browsers/tab.js';

inBrowsers('with no automation attached', { desktop: true, only: ['chromium'] }, (browser) => {
  it('a page prerendered by speculation rules does nothing until it is opened', async () => {
    const url = browser.site.page(`${MODULE}<script src="/dist/visibility.iife.js"></script>
      <script>var visits = 0; Visibility.afterPrerendering(() => visits++)</script>
      <visibility-gate><template><p>lazy</p></template></visibility-gate>
      <visibility-video autoplay muted loop src="/demo/clip.webm"></visibility-video>
      <visibility-timer immediate hidden-interval="100ms"></visibility-timer>`);
    const next = completeTab({ evaluate: remoteEvaluator(browser.site, url) });
    const rules = JSON.stringify({ prerender: [{ urls: [`${url}?remote`] }] });
    const first = await browser.open(
      `<script type="speculationrules">${rules}</script><a href="${url}?remote">Next</a>`,
    );
    const look = () => ({
      state: $('visibility-gate').state,
      visits: window.visits,
      stamped: Boolean($('p')),
      playing: !$('video').paused,
      ticked: seen.ticks.length > 0,
    });

    await next.until(() => $('video'));
    await next.watch(1200);
    const idle = { state: 'prerender', visits: 0, stamped: false, playing: false, ticked: false };
    assert.deepEqual(await next.evaluate(look), idle);
    await first.click('a');
    await next.until(() => !document.prerendering);
    const busy = { state: 'visible', visits: 1, stamped: true, playing: true, ticked: true };
    assert.deepEqual(await next.evaluate(look), busy);
    assert.deepEqual((await next.seen()).states, ['visible', 'visible', 'visible']);
  });

  it('elements go on in a Document Picture-in-Picture window', async () =>
    checkMoveTo(
      await browser.open(movable(() => window.documentPictureInPicture.requestWindow())),
    ));

  it('picture-in-picture plays on in a hidden tab, until it ends', async () => {
    const tab = await browser.open(`${MODULE}
      <button onclick="$('video').play(); $('video').requestPictureInPicture()">Float</button>
      <visibility-video loop src="/demo/clip.webm"></visibility-video>`);
    await tab.until(() => $('video').readyState);
    await tab.click('button');
    await tab.until(() => document.pictureInPictureElement !== null);
    await tab.activate();
    await tab.hide();
    await tab.watch(500);
    assert.equal(await tab.evaluate(() => $('video').paused), false);
    await tab.evaluate(() => document.exitPictureInPicture());
    await tab.until(() => $('video').paused);
    await tab.show();
    await tab.until(() => !$('video').paused);
  });
});
