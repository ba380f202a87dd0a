import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const INTERVAL = 400;

let names = 0;

inBrowsers('timers of one name', { only: AUTOMATED }, (browser) => {
  function startMetrics() {
    const path = `/metrics-${names++}`;
    const requests = [];
    browser.site.route(path, (_, response, url) => {
      requests.push(url.searchParams.get('range'));
      response
        .writeHead(200, { 'content-type': 'text/plain' })
        .end(`${requests.at(-1)} ${requests.length}`);
    });
    return {
      path,
      join: (range, interval = INTERVAL) =>
        browser.open(`${MODULE}<visibility-timer share="${path}" poll="${path}?range=${range}"
          interval="${interval}" hidden-interval="${interval}" immediate></visibility-timer>`),
      requests,
      /** Waits until these tabs have shown one and the same new answer for their range. */
      async untilAsOne(range, tabs) {
        const from = requests.length;
        await waitFor(async () => {
          const [first, ...others] = await Promise.all(
            tabs.map(async (tab) => (await tab.seen()).results),
          );
          const isShared = (result) => others.every((results) => results.includes(result));
          return first.some(
            (result) => result.startsWith(range) && result.split(' ')[1] > from && isShared(result),
          );
        }, `${range} is shared`);
      },
    };
  }

  const rangesOf = async (tab) => [
    ...new Set((await tab.seen()).results.map((result) => result.split(' ')[0])),
  ];

  it('with two addresses each get their own data, and those of one address poll as one', async () => {
    const { join, untilAsOne } = startMetrics();
    const [hour, day] = [await join('1h'), await join('24h')];
    await untilAsOne('24h', [day]);
    const [secondHour, secondDay] = [await join('1h'), await join('24h')];
    await untilAsOne('1h', [hour, secondHour]);
    await untilAsOne('24h', [day, secondDay]);
    const tabs = [hour, day, secondHour, secondDay];
    assert.deepEqual(await Promise.all(tabs.map(rangesOf)), [['1h'], ['24h'], ['1h'], ['24h']]);
    for (const tab of tabs) {
      const { messages } = await tab.seen();
      assert.equal(messages.length, 1);
      assert.match(messages[0], /different poll addresses/);
    }
  });

  it('give a newcomer with another address its first answer at once', async () => {
    const { join, requests } = startMetrics();
    const hour = await join('1h', '1h');
    await hour.until(() => seen.results.length);
    const day = await join('24h', '1h');
    await day.until(() => seen.results.length);
    await day.watch(700);
    assert.deepEqual(
      [requests, await rangesOf(hour), await rangesOf(day)],
      [['1h', '24h'], ['1h'], ['24h']],
    );
  });

  it('part when an address changes, and meet again when it changes back', async () => {
    const { join, untilAsOne, path } = startMetrics();
    const [first, second] = [await join('1h'), await join('1h')];
    await untilAsOne('1h', [first, second]);
    assert.deepEqual((await second.seen()).messages, []);
    const change = (range) =>
      second.evaluate((poll) => {
        $('visibility-timer').poll = poll;
        seen.results.length = 0;
      }, `${path}?range=${range}`);
    await change('24h');
    await untilAsOne('24h', [second]);
    await untilAsOne('1h', [first]);
    assert.deepEqual([await rangesOf(first), await rangesOf(second)], [['1h'], ['24h']]);
    await change('1h');
    await untilAsOne('1h', [first, second]);
    assert.deepEqual(await rangesOf(second), ['1h']);
  });
});
