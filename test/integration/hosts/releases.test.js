import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { CORRECTIONS } from '../../package/releases/corrections.js';
import { INTERVAL, startPoll } from '../../support/pages/shared-poll.js';
import { shell } from '../../support/shell.js';
import { MODULE } from '../../support/servers/site.js';
import { waitFor } from '../../support/wait.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';

function buildRelease(release, entry = 'index') {
  const folder = `.cache/release-${release}`;
  mkdirSync(folder, { recursive: true });
  shell(`git archive ${release} src tsconfig.json | tar -x -C ${folder}`);
  const entryPoints = [`${folder}/src/${entry}.ts`];
  return buildSync({ entryPoints, bundle: true, write: false, globalName: 'library' })
    .outputFiles[0].text;
}

for (const release of Object.keys(CORRECTIONS)) {
  inBrowsers(`a tab of release ${release}`, { only: AUTOMATED }, (browser) => {
    it('shares one poll with a timer and a poller of this one, whichever of them ticks', async () => {
      const old = `<script src="${browser.site.file('/old.js', 'text/javascript', buildRelease(release))}"></script>`;
      const poll = startPoll(browser, `hidden-interval="${INTERVAL}"`);
      const tabs = {
        old: await poll.join('old', {}, old),
        new: await poll.join('new', {}, MODULE),
        poller: await poll.joinWithPoller('poller'),
      };
      for (const leader of ['poller', 'old', 'new', 'poller']) {
        await tabs[leader].show();
        await poll.ledBy(leader);
        const latest = poll.requests.length;
        for (const tab of Object.values(tabs)) {
          await tab.until((latest) => seen.results.includes(latest), latest);
        }
      }
      poll.assertPace(5);
      for (const tab of Object.values(tabs)) {
        const { errors, messages } = await tab.seen();
        assert.deepEqual([errors, messages], [[], []]);
      }
    });
  });
}

inBrowsers('beside a poller of 0.5.0', { only: AUTOMATED }, (browser) => {
  let names = 0;

  /** `answer` gets the response and the name of the tab that asks. */
  function startPollers(options, answer) {
    const path = `/pollers-${names++}`;
    const asked = [];
    browser.site.route(path, (_, response, url) =>
      answer(response, asked[asked.push(url.search.slice(1)) - 1]),
    );
    const old = browser.site.file(
      '/old-core.js',
      'text/javascript',
      buildRelease('506f911', 'core/index'),
    );
    const join = (name, tabOptions) =>
      browser.open(
        `<script src="${old}"></script><script type="module">
        const { createPoller } = ${name === 'old' ? 'library' : "await import('/dist/core/index.js')"};
        createPoller(async ({ signal }) => {
          const response = await fetch('${path}?${name}', { signal });
          if (!response.ok) throw response;
          return response.text();
        }, { share: '${path}', immediate: true, ...${JSON.stringify(options)} }).subscribe((state) => (window.state = state));
        </script>`,
        tabOptions,
      );
    return { path, asked, join };
  }

  const untilValue = (tab, value) => tab.until((value) => window.state?.value === value, value);

  it('the request of a leader that closes is made again, for all', async () => {
    const { asked, join } = startPollers(
      { interval: '1h' },
      (response, tab) => tab === 'first' || response.end(tab),
    );
    const first = await join('first');
    await waitFor(() => asked.length);
    const [old, second] = [await join('old'), await join('second')];
    // Only the first tab can tell that its request is pending, and a hidden tab may be slow to answer.
    await second.until(async () => (await navigator.locks.query()).pending.length);
    assert.deepEqual(asked, ['first']);
    await first.page.close();
    await second.show();
    for (const tab of [second, old]) await untilValue(tab, 'second');
    assert.deepEqual(asked, ['first', 'second']);
  });

  it('a leader that alone fails tells why, and makes way for another visible tab', async () => {
    const { asked, join } = startPollers({ interval: 200 }, (response, tab) =>
      response.writeHead(tab === 'failing' ? 401 : 200).end(tab),
    );
    const hidden = await join('hidden', { background: true });
    await join('failing');
    await hidden.until(() => window.state?.httpStatus === 401);
    await untilValue(await join('old', { window: true }), 'old');
    await hidden.until(() => window.state.value === 'old' && !window.state.httpStatus);
    assert.ok(asked.indexOf('old') >= 3, String(asked));
  });

  it('a timer with poll of its name polls by itself', async () => {
    const { path, asked, join } = startPollers({ interval: 200 }, (response, tab) =>
      response.end(tab),
    );
    const tab = await browser.open(
      `${MODULE}<visibility-timer share="${path}" poll="${path}?timer" interval="200ms" hidden-interval="200ms"></visibility-timer>`,
    );
    // The old tab is now the visible one, so it takes the lead.
    await untilValue(await join('old'), 'old');
    await tab.until(() => /name of a poller/.test(window.seen.messages));
    asked.length = 0;
    await waitFor(() => asked.includes('timer') && asked.includes('old'));
  });
});
