import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { MODULE, startSite } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

inBrowsers('a fetcher', {}, (browser) => {
  /** Another port is another origin, but the same site, so that every browser sends its cookies. */
  let other;
  before(async () => (other = await startSite()));
  after(() => other.close());

  const SERVERS = {
    'wants a bearer token': {
      site: () => browser.site,
      options: "headers: { ...options.headers, authorization: 'Bearer secret' }",
      admits: ({ authorization }) => authorization === 'Bearer secret',
    },
    'is on another origin and wants cookies': {
      site: () => other,
      options: "credentials: 'include'",
      admits: ({ cookie }) => /session=secret/.test(cookie),
    },
  };
  let polls = 0;

  for (const [name, { site, options, admits }] of Object.entries(SERVERS)) {
    /** `server.reply` is the status and headers of the next answers, or nothing for a hang. */
    function startPoll(attributes = '') {
      const path = `/private-${polls++}`;
      const server = { reply: [200], requests: [] };
      site().route(path, ({ headers }, response) => {
        server.requests.push(performance.now());
        if (!server.reply) return;
        const [status, more] = admits(headers) ? server.reply : [401];
        response.writeHead(status, {
          'content-type': 'application/json',
          'access-control-allow-origin': browser.site.origin,
          'access-control-allow-credentials': 'true',
          'access-control-expose-headers': 'retry-after',
          ...more,
        });
        response.end(String(server.requests.length));
      });
      server.open = (fetcher = `(url, options) => fetch(url, { ...options, ${options} })`) =>
        browser.open(`${MODULE}<visibility-timer poll="${site().origin}${path}" ${attributes} immediate>old</visibility-timer>
          <script>
            document.cookie = 'session=secret';
            var failures = [];
            addEventListener('tickerror', ({ error }) => failures.push(error.response?.status ?? error.name));
            $('[poll]').fetcher = ${fetcher};
          </script>`);
      return server;
    }

    it(`reaches a server that ${name}, reports its failures, and rests in a hidden tab`, async () => {
      const server = startPoll('interval="50ms" timeout="2s"');
      const tab = await server.open();
      await tab.until(() => seen.results.length && $('[status=ok]') !== null);
      for (const [reply, failure] of [
        [[500], 500],
        [undefined, 'TimeoutError'],
      ]) {
        server.reply = reply;
        if (!reply) await tab.until(() => $('[busy]') !== null);
        await tab.until((failure) => window.failures.includes(failure), failure);
        assert.equal(await tab.evaluate(() => $('[status=error]').textContent), 'old');
        server.reply = [200];
        await tab.until(() => $('[status=ok]') !== null);
      }
      await tab.hide();
      await tab.until(() => !$('[busy]'));
      const { length } = server.requests;
      await tab.watch(1200);
      assert.equal(server.requests.length, length);
    });

    it(`is needed by a server that ${name}, and obeys its Retry-After`, async () => {
      const plain = await startPoll().open('null');
      assert.equal(await plain.until(() => window.failures[0]), 401);
      await browser.closeTabs();

      const server = startPoll('interval="50ms"');
      server.reply = [429, { 'retry-after': '2' }];
      const tab = await server.open();
      await tab.until(() => window.failures[0] === 429 && $('[status=error]') !== null);
      await waitFor(() => server.requests.length > 1);
      assert.ok(server.requests[1] - server.requests[0] >= 1990);
    });

    if (!AUTOMATED.includes(browser.name)) continue;

    it(`asks a server that ${name} once for two tabs`, async () => {
      const server = startPoll(`interval="1h" share="user-${polls}"`);
      const first = await server.open();
      await first.until(() => seen.results.join() === '1');
      const second = await server.open();
      await second.until(() => seen.results.join() === '1');
      await second.evaluate(() => $('[poll]').refresh());
      await first.until(() => seen.results.join() === '1,2');
      assert.equal(server.requests.length, 2);
    });
  }

  it('is no way round the rules on HTML from another origin', async () => {
    const url = other.file('/foreign', 'text/html', '<b>new</b>', {
      'access-control-allow-origin': '*',
    });
    const tab =
      await browser.open(`${MODULE}<visibility-timer poll="/mine" immediate>old</visibility-timer>
      <script>
        $('[poll]').fetcher = () => fetch('${url}');
        addEventListener('tickerror', ({ error }) => (window.failure = error.message));
      </script>`);
    assert.match(await tab.until(() => window.failure), /HTML from another origin/);
    assert.equal(await tab.evaluate(() => $('[poll]').innerHTML), 'old');
  });
});
