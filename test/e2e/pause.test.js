import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ABSENCES, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const script = (file) => `<script type="module" src="/dist/${file}.js"></script>`;

const LOADERS = {
  'one script': MODULE,
  'the autoloader': script('auto/visibility-elements'),
  'a copy for each element': ['timer', 'video', 'gate']
    .map((name) => script(`visibility-${name}`))
    .join(''),
};

const INTERVAL = 500;

const CONTENT = `
  <style>@keyframes slide { to { translate: 50px } }</style>
  <h1>Read me</h1>
  <form><input><button type="button" onclick="$('video').play(); this.value++" value="0">Play</button></form>
  <p id="slides" style="animation: slide 1s infinite; width: 50px">Slide</p>
  <visibility-timer poll="/score" interval="${INTERVAL}" immediate>0</visibility-timer>
  <visibility-video><video src="/demo/clip.webm" loop height="60"></video></visibility-video>`;

const gate = (attributes = 'watch="viewport"', content = CONTENT) =>
  `<visibility-gate id="it" mode="pause" ${attributes}>${content}</visibility-gate>`;

/** Returns the moments at which the server was asked. */
function serveScore({ site }) {
  const requests = [];
  site.route('/score', (_, response) => response.end(String(requests.push(performance.now()))));
  return requests;
}

/** Fails unless everything in the gate rests during `goAway`, and goes on once afterwards. */
async function checkRests(tab, requests, goAway) {
  let before;
  await goAway(tab, async () => {
    await tab.until(
      () =>
        ($('video').paused && $('#slides').getAnimations()[0].playbackRate === 0) ||
        (document.hidden && $('video').paused),
    );
    await tab.until(() => !$('visibility-timer').busy);
    before = requests.length;
    await tab.watch(INTERVAL * 2.5);
    const states = await tab.evaluate(() =>
      [...document.querySelectorAll('[state]')].map(({ state }) => state),
    );
    assert.deepEqual(
      [
        requests.length,
        new Set(states).size,
        await tab.evaluate(() => [isShown('h1'), $('video').paused]),
      ],
      [before, 1, [true, true]],
    );
    await tab.evaluate(() => void (seen.ticks.length = 0));
  });
  await tab.until(() => seen.ticks.length > 1 && !$('video').paused);
  const [first, second] = (await tab.seen()).ticks;
  assert.deepEqual([first.reason, second.reason], ['return', 'interval']);
  assert.ok(second.elapsed >= INTERVAL / 2);
  assert.equal(await tab.evaluate(() => $('#slides').getAnimations()[0].playbackRate), 1);
}

async function openPlaying(browser, markup) {
  const tab = await browser.open(markup + SPACE);
  await tab.untilState('visible', 'visibility-video');
  await tab.untilState('visible', '#it');
  await tab.click('button');
  await tab.until(() => $('video').currentTime);
  return tab;
}

inBrowsers('in a pause gate', {}, (browser) => {
  for (const [name, loader] of Object.entries(LOADERS)) {
    it(`everything rests, stays on screen and goes on once, with ${name}`, async () => {
      const requests = serveScore(browser);
      const tab = await openPlaying(browser, loader + gate());
      for (const goAway of Object.values(ABSENCES)) await checkRests(tab, requests, goAway);
      await tab.assertNoErrors();
    });

    it(`an immediate timer below the fold asks nothing until it is scrolled to, with ${name}`, async () => {
      const requests = serveScore(browser);
      const tab = await browser.open(loader + SPACE + gate());
      await tab.untilState('offscreen', 'visibility-timer');
      await tab.watch(INTERVAL);
      assert.equal(requests.length, 0);
      await tab.evaluate(() => $('h1').scrollIntoView());
      await waitFor(() => requests.length);
    });
  }

  it("a timer goes by the screen until the gate's script has come, and by the gate from then on", async () => {
    const requests = serveScore(browser);
    const tab = await browser.open(script('visibility-timer') + SPACE + gate());
    await tab.watch(INTERVAL);
    assert.equal(requests.length, 0);
    await tab.evaluate(() => $('h1').scrollIntoView());
    await waitFor(() => requests.length);
    await tab.evaluate(() => import('/dist/visibility-gate.js').then(() => {}));
    await ABSENCES.idleness(tab, () => tab.untilState('idle', 'visibility-timer'));
    await tab.untilState('visible', 'visibility-timer');
  });

  it('the key and the click that end idleness reach the form', async () => {
    serveScore(browser);
    const tab = await browser.open(
      MODULE + gate('idle-after="400ms" wake="click"', `${CONTENT}<b slot="idle">Resting</b>`),
    );
    await tab.click('input');
    await tab.until(() => document.activeElement === $('input'));
    await tab.untilState('idle');
    await tab.press('Backspace');
    await tab.type('a');
    await tab.until(() => $('input').value === 'a');
    await tab.untilState('idle');
    await tab.click('button');
    await tab.until(() => $('button').value === '1');
  });

  it('a film with keep-active keeps the gate of another copy open', async () => {
    serveScore(browser);
    const content = CONTENT.replace('<visibility-video', '$& keep-active');
    const tab = await openPlaying(browser, LOADERS['a copy for each element'] + gate('', content));
    await tab.evaluate(() => void ($('#it').idleAfter = '200ms'));
    await tab.watch(1000);
    assert.deepEqual(await tab.evaluate(() => [seen.states.includes('idle'), $('video').paused]), [
      false,
      false,
    ]);
    await ABSENCES['a tab switch'](tab, () => tab.until(() => $('video').paused));
    await tab.until(() => !$('video').paused);
    await tab.evaluate(() => $('video').pause());
    await tab.untilState('idle');
  });
});

inBrowsers('in a pause gate', { only: AUTOMATED }, (browser) => {
  it('idle text looks exactly as it did', async () => {
    const tab = await browser.open(MODULE + gate('', '<h1>Read me</h1><input value="Draft">'));
    const before = Buffer.from(await tab.page.screenshot());
    await ABSENCES.idleness(tab, async () => assert.ok(before.equals(await tab.page.screenshot())));
    assert.ok(!before.equals(await (await browser.open('')).page.screenshot()));
  });

  it('a shared timer hands its poll to another window', async () => {
    const page = (name) =>
      MODULE +
      gate(
        'watch="viewport"',
        `<visibility-timer share="score" poll="/shared" interval="200ms">0</visibility-timer>`,
      ) +
      `<script>$('visibility-timer').fetcher = (url, options) => fetch(url + '?${name}', options)</script>` +
      SPACE;
    const askers = [];
    browser.site.route('/shared', (_, response, { search }) =>
      response.end(String(askers.push(search))),
    );
    const first = await browser.open(page('first'));
    await waitFor(() => askers.length);
    await browser.open(page('second'), { window: true });
    await first.evaluate(() => scrollTo(0, 1e4));
    await waitFor(() => askers.slice(-3).join() === '?second,?second,?second');
    const shown = await first.evaluate(() => Number($('visibility-timer').textContent));
    await first.until((shown) => Number($('visibility-timer').textContent) > shown, shown);
    assert.equal(await first.evaluate(() => $('visibility-timer').state), 'offscreen');
  });
});

inBrowsers('in a pause gate', { desktop: true }, (browser) => {
  it('everything rests while another application has the focus', async () => {
    const requests = serveScore(browser);
    const tab = await openPlaying(browser, MODULE + gate('watch="focus"'));
    await checkRests(tab, requests, async (tab, meanwhile) => {
      await tab.switchApplication();
      await tab.untilState('blurred');
      await meanwhile();
      await tab.activate();
    });
  });
});
