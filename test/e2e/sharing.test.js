import assert from 'node:assert/strict';
import { it } from 'node:test';
import { INTERVAL, startPoll } from '../support/pages/shared-poll.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const ALSO_HIDDEN = `hidden-interval="${INTERVAL}"`;

inBrowsers('a shared timer', { only: AUTOMATED }, (browser) => {
  it('makes the requests of one tab for ten, and each tab hears the results', async (test) => {
    const poll = startPoll(browser, ALSO_HIDDEN);
    const tabs = [];
    while (tabs.length < 10) tabs.push(await poll.join(tabs.length));
    await poll.ledBy('9');
    const from = poll.requests.length;
    await waitFor(() => poll.requests.length >= from + 10);
    assert.deepEqual(new Set(poll.requests.slice(from).map(({ tab }) => tab)), new Set('9'));
    test.diagnostic(poll.assertPace(9));
    for (const tab of tabs) {
      await tab.until((last) => seen.results.includes(last), from + 10);
      const results = (await tab.seen()).results.filter((n) => n > from && n <= from + 10);
      assert.equal(results.length, 10);
    }
  });

  it('moves to the visible tab, and rests while all are hidden', async () => {
    const poll = startPoll(browser);
    const [a] = [await poll.join('a'), await poll.join('b')];
    await poll.ledBy('b');
    await a.show();
    await poll.ledBy('a');
    await a.hide();
    await a.watch(200);
    const count = poll.requests.length;
    await a.watch(3 * INTERVAL);
    assert.equal(poll.requests.length, count);
    poll.assertPace(2);
  });

  it('adds no request for a tab that opens late, or for quick switches', async () => {
    const poll = startPoll(browser, 'interval="1h" catch-up="always"');
    const a = await poll.join('a');
    await a.until(() => seen.results.length);
    const b = await poll.join('b');
    await b.until(() => seen.results.length);
    for (let switches = 0; switches < 20; switches++) await (switches % 2 ? b : a).show();
    await b.watch(1000);
    assert.deepEqual([poll.requests.length, (await b.seen()).results], [1, [1]]);
  });

  it('carries the cadence over', async () => {
    const poll = startPoll(browser, 'interval="4s"');
    const a = await poll.join('a');
    await a.until(() => seen.results.length);
    await a.watch(1000);
    const b = await poll.join('b');
    await b.until(() => seen.ticks.length);
    const [{ reason, elapsed }] = (await b.seen()).ticks;
    const age = await b.evaluate(() => $('visibility-timer').visibleTime);
    assert.ok(
      reason !== 'start' && elapsed >= 4000 && age < elapsed,
      `${reason} ${elapsed} ${age}`,
    );
  });

  it('is taken over when the ticking tab closes', async () => {
    const poll = startPoll(browser, ALSO_HIDDEN);
    await poll.join('a');
    const b = await poll.join('b');
    await poll.ledBy('b');
    await b.page.close();
    await poll.ledBy('a');
    poll.assertPace(2);
  });

  it('ticks in each tab by itself without Web Locks', async () => {
    const poll = startPoll(browser, ALSO_HIDDEN);
    const noLocks = `<script>delete Navigator.prototype.locks</script>${MODULE}`;
    const tabs = [await poll.join('a', {}, noLocks), await poll.join('b', {}, noLocks)];
    for (const tab of tabs) await tab.until(() => seen.ticks.length > 2 && seen.results.length > 1);
  });

  it('holds no lock in a hidden tab that cannot tick', async () => {
    const tab = await startPoll(browser).join('a');
    const locksAre = async (count) => (await navigator.locks.query()).held.length === count;
    await tab.until(locksAre, 3);
    await tab.hide();
    await tab.until(locksAre, 0);
  });

  it('warns once of different intervals under one name', async () => {
    const join = (interval) =>
      browser.open(
        `${MODULE}<visibility-timer share="mixed" interval="${interval}"></visibility-timer>`,
      );
    const [slow, fast] = [await join('1h'), await join('200ms')];
    await fast.until(() => seen.messages.length);
    await slow.show();
    await fast.show();
    const messages = [...(await slow.seen()).messages, ...(await fast.seen()).messages];
    assert.equal(messages.length, 1);
    assert.match(messages[0], /share="mixed" joins timers with different intervals/);
  });

  it('backs off from a failing server', async () => {
    const tab = await browser.open(`${MODULE}<visibility-timer interval="100ms"></visibility-timer>
      <script>addEventListener('tick', (tick) => tick.waitUntil(fetch('/none').then((r) => r.json())))</script>`);
    await tab.until(() => seen.ticks.length === 2);
    await tab.hide();
    await tab.show();
    await tab.until(() => seen.ticks.length === 5);
    assert.ok((await tab.seen()).ticks[4].elapsed >= 1280);
    await tab.assertNoErrors();
  });
});

inBrowsers('a shared timer, with the DevTools protocol,', { only: ['chromium'] }, (browser) => {
  /** Tab `a` is hidden and waits. Tab `b` is visible and ticks. */
  async function twoTabs() {
    const poll = startPoll(browser, ALSO_HIDDEN);
    const [a, b] = [await poll.join('a'), await poll.join('b')];
    await poll.ledBy('b');
    return { poll, a, b, devtools: await b.page.createCDPSession() };
  }

  it('is taken over when the ticking tab is frozen, which catches up afterwards', async () => {
    const { poll, b, devtools } = await twoTabs();
    await devtools.send('Page.setWebLifecycleState', { state: 'frozen' });
    await poll.ledBy('a');
    const latest = poll.requests.length;
    await devtools.send('Page.setWebLifecycleState', { state: 'active' });
    await b.until((latest) => seen.results.at(-1) >= latest, latest);
    poll.assertPace(3);
  });

  it('is taken over when the ticking tab crashes', async () => {
    const { poll, b, devtools } = await twoTabs();
    b.page.on('error', () => {});
    devtools.send('Page.crash').catch(() => {});
    await poll.ledBy('a');
    poll.assertPace(2);
  });

  it('lets the ticking tab into the back/forward cache, and back', async () => {
    const { poll, b } = await twoTabs();
    await b.evaluate(() => addEventListener('pageshow', (e) => (window.restored = e.persisted)));
    await b.page.goto(browser.site.page('Another page'));
    await poll.ledBy('a');
    await b.evaluate(() => history.back());
    await poll.ledBy('b');
    assert.equal(await b.evaluate(() => window.restored), true);
    assert.deepEqual((await b.seen()).states, ['hidden', 'visible']);
    poll.assertPace(3);
  });

  it('does not make a visible tab wait for a hidden one that hangs', async () => {
    const poll = startPoll(browser, ALSO_HIDDEN);
    const a = await poll.join('a', { background: true });
    await poll.ledBy('a');
    const devtools = await a.page.createCDPSession();
    await devtools.send('Debugger.enable');
    await devtools.send('Debugger.pause');
    await poll.join('b');
    await poll.ledBy('b');
    await devtools.send('Debugger.disable');
  });

  it('has one leader among two visible windows', async () => {
    const poll = startPoll(browser);
    const a = await poll.join('a');
    await poll.ledBy('a');
    const b = await poll.join('b', { window: true });
    await b.until(() => seen.results.length > 4);
    for (const tab of [a, b]) assert.equal(await tab.evaluate(() => document.hidden), false);
    assert.deepEqual((await b.seen()).ticks, []);
    await a.page.close();
    await poll.ledBy('b');
    poll.assertPace(1);
  });

  it('is taken over from a visible window that is stuck in confirm()', async () => {
    const poll = startPoll(browser);
    const a = await poll.join('a');
    await poll.ledBy('a');
    const b = await poll.join('b', { window: true });
    await b.until(() => seen.results.length > 1);
    const asked = new Promise((resolve) => a.page.once('dialog', resolve));
    await a.evaluate(() => void setTimeout(confirm));
    const dialog = await asked;
    await poll.ledBy('b');
    await dialog.accept();
    const latest = poll.requests.length;
    await a.until((latest) => seen.results.at(-1) > latest + 2, latest);
    poll.assertPace(1);
  });

  it('is not taken over from a visible window that only waits for a slow server', async () => {
    const poll = startPoll(browser);
    const a = await poll.join('a');
    await poll.ledBy('a');
    const b = await poll.join('b', { window: true });
    await a.evaluate(() =>
      addEventListener('tick', (tick) => tick.waitUntil(new Promise(() => {}))),
    );
    await b.watch(4000);
    assert.deepEqual((await b.seen()).ticks, []);
  });

  it('recovers at once when the browser is online again', async () => {
    const tab = await startPoll(browser).join('a');
    await tab.evaluate(() => {
      $('visibility-timer').interval = '100ms';
      addEventListener('tickerror', () => (window.failures = (window.failures ?? 0) + 1));
    });
    await tab.page.setOfflineMode(true);
    await tab.until(() => window.failures === 5);
    const { ticks, results } = await tab.seen();
    await tab.page.setOfflineMode(false);
    await tab.until((count) => seen.results.length > count, results.length);
    // Without the event the wait would be at least 0.8 of 32 intervals.
    assert.ok((await tab.seen()).ticks[ticks.length].elapsed < 2560);
  });
});

const NO_COOKIES = { 'network.cookie.cookieBehavior': 2 };

inBrowsers('with all cookies blocked', { only: ['firefox'], prefs: NO_COOKIES }, (browser) => {
  it('a shared timer ticks by itself', async () => {
    const tab = await startPoll(browser).join('a');
    await tab.until(() => seen.results.length > 1);
    await assert.rejects(tab.evaluate(() => void new BroadcastChannel('refused')));
    await tab.assertNoErrors();
  });
});
