import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  checkEmbedFollows,
  inEmbed,
  loadLibrary,
  serveStandIns,
  untilEmbed,
  vimeo,
  wrap,
  youtube,
} from '../support/fakes/embeds.js';
import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

inBrowsers('an embed', { only: ['chromium'], entersFrames: true }, (browser) => {
  const open = (markup) => browser.open(markup, { prepare: serveStandIns });

  for (const [name, embed] of Object.entries({ YouTube: youtube, Vimeo: vimeo })) {
    it(`from ${name} starts with the wrapper's autoplay, and is controlled after a move`, async () => {
      const tab = await open(MODULE + wrap(embed(), 'autoplay'));
      await untilEmbed(tab, 'playing');
      await tab.evaluate(() => document.body.append($('visibility-video')));
      await untilEmbed(tab, 'paused');
      await inEmbed(tab)(() => window.video.play());
      await tab.hide();
      await untilEmbed(tab, 'paused');
    });

    it(`from ${name} that plays by itself in a background tab waits for the user`, async () => {
      const markup = MODULE + wrap(embed('&autoplay=1&enablejsapi=1'));
      const tab = await browser.open(markup, { prepare: serveStandIns, background: true });
      await untilEmbed(tab, 'paused');
      await tab.show();
      await untilEmbed(tab, 'playing');
    });

    it(`from ${name} keeps the user from being idle with keep-active, until it is paused`, async () => {
      const tab = await open(
        `${MODULE}<visibility-gate mode="pause" idle-after="300ms">${wrap(embed('&enablejsapi=1'), 'keep-active')}</visibility-gate>`,
      );
      await tab.untilState('idle');
      await inEmbed(tab)(() => window.video.play());
      await tab.untilState('visible');
      await tab.watch(1000);
      assert.equal(await tab.evaluate(() => $('[state]').state), 'visible');
      assert.equal(await inEmbed(tab)(() => window.video.paused), false);
      await inEmbed(tab)(() => window.video.pause());
      await tab.untilState('idle');
    });

    it(`from ${name} reports a refusal to play`, async () => {
      const tab = await open(MODULE + wrap(embed('&refuse'), 'autoplay'));
      await tab.until(() => $('[blocked]') && seen.blocked === 1);
    });

    it(`from ${name} is believed only from its own window and origin, in good form`, async () => {
      const tab = await open(MODULE + wrap(embed('&enablejsapi=1')) + embed('&other'));
      const playing = JSON.stringify({
        event: name === 'Vimeo' ? 'play' : 'onStateChange',
        info: 1,
      });
      const post = (messages) => messages.forEach((message) => parent.postMessage(message, '*'));
      const other = tab.page.frames().find((frame) => frame.url().includes('other'));
      await other.evaluate(post, [playing]);
      await tab.evaluate((data) => {
        const source = frames[0];
        dispatchEvent(new MessageEvent('message', { data, source, origin: location.origin }));
      }, playing);
      await inEmbed(tab)(post, [
        ...[null, 1, '{', 'null', '[]', { event: {} }, { event: 'error' }, { method: 'getPaused' }],
        ...[null, 'x', { playerState: '1' }].map((info) => ({ event: 'infoDelivery', info })),
      ]);
      await tab.watch(200);
      await tab.hide();
      await tab.show();
      await tab.watch(700);
      assert.equal(await inEmbed(tab)(() => window.video.paused), true);
      await tab.assertNoErrors();
    });
  }

  it('from YouTube that nobody has touched gets enablejsapi, with no history entry', async () => {
    const tab = await open(wrap(youtube()));
    const entries = await tab.evaluate(() => history.length);
    await loadLibrary(tab);
    await waitFor(() => tab.page.frames().some((frame) => frame.url().endsWith('enablejsapi=1')));
    assert.deepEqual(await tab.evaluate(() => [history.length, seen.messages]), [entries, []]);
  });

  it('from YouTube is taken over on a page that was reached by a link', async () => {
    const tab = await open(`<a href="${browser.site.page(wrap(youtube()))}">Next</a>`);
    await Promise.all([tab.page.waitForNavigation(), tab.click('a')]);
    assert.ok(await tab.evaluate(() => navigator.userActivation.hasBeenActive));
    await loadLibrary(tab);
    await waitFor(() => tab.page.frames().some((frame) => frame.url().endsWith('enablejsapi=1')));
    await inEmbed(tab)(() => window.video.play());
    await checkEmbedFollows(tab);
  });

  for (const [why, query, clicks] of [
    ['by itself', '&autoplay=1', []],
    ['after a click', '', ['iframe']],
    ['after a click, and another beside it', '', ['iframe', 'button']],
  ]) {
    it(`from YouTube that may be playing ${why} is left alone, with one warning`, async () => {
      const tab = await open(`<button>Other</button>${wrap(youtube(query))}`);
      for (const target of clicks) await tab.click(target);
      if (clicks.length > 1)
        await tab.until(() => performance.getEntriesByType('first-input').length);
      await loadLibrary(tab);
      await tab.hide();
      const { messages } = await tab.seen();
      assert.equal(messages.length, 1);
      assert.match(messages[0], /add enablejsapi=1/);
      assert.doesNotMatch(await tab.evaluate(() => $('iframe').src), /enablejsapi/);
    });
  }

  it('from YouTube stays lazy, and is controlled once it has loaded', async () => {
    const lazy = youtube().replace('<iframe', '<iframe loading="lazy"');
    const tab = await open(MODULE + SPACE.repeat(3) + wrap(lazy));
    await tab.watch(500);
    assert.deepEqual(tab.page.outside, []);
    await tab.evaluate(() => $('iframe').scrollIntoView());
    await waitFor(() => tab.page.frames().some((frame) => frame.url().endsWith('enablejsapi=1')));
    await inEmbed(tab)(() => window.video.play());
    await checkEmbedFollows(tab);
  });

  it('of a Vimeo live event is controlled', async () => {
    const frame = '<iframe src="https://vimeo.com/event/12/embed?autoplay=1"></iframe>';
    await checkEmbedFollows(await open(MODULE + wrap(frame)));
  });

  it('that cannot be controlled gets one warning that says why', async () => {
    const sandboxed = vimeo().replace('<iframe', '<iframe sandbox="allow-scripts"');
    const deaf = youtube('&enablejsapi=true');
    const tab = await open(
      MODULE + wrap(`<iframe src="/favicon.ico"></iframe>${sandboxed}${deaf}`),
    );
    await tab.hide();
    await tab.show();
    await tab.until(() => seen.messages.length === 3);
    const reasons = (await tab.seen()).messages.map((message) => message.split(': ')[1]);
    assert.deepEqual(reasons, [
      'it is not a YouTube or Vimeo embed.',
      'its sandbox lacks allow-scripts or allow-same-origin.',
      'it does not answer.',
    ]);
  });
});

inBrowsers('a pasted frame', { only: AUTOMATED, entersFrames: true }, (browser) => {
  const open = (markup) => browser.open(MODULE + markup, { prepare: serveStandIns });
  const EMBEDS = { YouTube: youtube('&enablejsapi=1'), Vimeo: vimeo() };

  async function openAndPress(embed, commands) {
    const tab = await open(wrap(embed));
    for (const command of commands) await inEmbed(tab)((name) => window.video[name](), command);
    await tab.watch(500);
    return tab;
  }

  for (const [name, embed] of Object.entries(EMBEDS)) {
    it(`from ${name} that the user played and paused stays paused`, async () => {
      const tab = await openAndPress(embed, ['play', 'pause']);
      await tab.hide();
      await tab.watch(600);
      await tab.show();
      await tab.watch(800);
      assert.equal(await inEmbed(tab)(() => window.video.paused), true);
    });

    it(`from ${name} that the user paused and played four times is resumed`, async () => {
      const tab = await openAndPress(embed, ['play', ...Array(4).fill(['pause', 'play']).flat()]);
      await checkEmbedFollows(tab);
      assert.deepEqual((await tab.seen()).messages, []);
    });
  }
});

inBrowsers('a player that fails', { only: AUTOMATED, entersFrames: true }, (browser) => {
  const open = (markup) => browser.open(MODULE + markup, { prepare: serveStandIns });

  for (const [name, broken] of Object.entries({
    'a video that is a 404': '<video src="/none.webm" muted></video>',
    'a video whose only source is a 404': '<video muted><source src="/none.webm"></video>',
    'an unavailable embed': youtube('&enablejsapi=1&gone'),
  })) {
    it(`gives up its turn in a group: ${name}`, async () => {
      const good = '<video id="good" src="/demo/clip.webm" muted loop></video>';
      const tab = await open(wrap(broken + good, 'group="feed" autoplay'));
      await tab.until(() => $('#good').currentTime);
      await tab.hide();
      await tab.until(() => $('#good').paused);
      await tab.show();
      await tab.until(() => !$('#good').paused);
    });
  }
});
