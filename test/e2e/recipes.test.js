import assert from 'node:assert/strict';
import { it } from 'node:test';
import { WebSocketServer } from 'ws';
import { drawnInASecond, LOOP_SCRIPT } from '../support/pages/canvas-loop.js';
import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { ALL_TEXT, snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const CORE = `<script type="importmap">
  { "imports": { "visibility-elements/core": "/dist/core/index.js" } }</script>`;

inBrowsers('the docs', { only: ['chromium'], folders: ['dist', 'demo'] }, (browser) => {
  const requestsTo = (path) => browser.site.requests.filter((url) => url.startsWith(path));

  it('an import map finds the elements and the core', async () => {
    const tab = await browser.open(
      `${snippet('import-map').replaceAll('/node_modules/visibility-elements', '')}<visibility-gate></visibility-gate>`,
    );
    await tab.hide();
    await tab.untilState('hidden');
    const names = () => import('visibility-elements/core').then(Object.keys);
    assert.ok((await tab.evaluate(names)).includes('whileVisible'));
  });

  it('polling shows the answer in two tabs for one request', async () => {
    browser.site.file('/unread', 'application/json', '3');
    for (let tabs = 0; tabs < 2; tabs++) {
      const tab = await browser.open(MODULE + snippet('polling'));
      await tab.until(() => $('#inbox').textContent === '3 unread');
    }
    assert.equal(requestsTo('/unread').length, 1);
  });

  /** Opens a polling recipe, sped up. The server answers with whatever `answer` gives then. */
  function openPolling(markup, path, answer) {
    browser.site.route(path, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(answer()),
    );
    return browser.open(MODULE + markup.replace(/interval="\w+"/, 'interval="100ms"'));
  }

  it('a table of orders keeps a reply with its order, also over a tab switch', async () => {
    const [row] = /<tr[^]*<\/tr>/.exec(snippet('orders'));
    let rows = row;
    const tab = await openPolling(snippet('orders'), '/orders/rows', () => rows);
    await tab.click('input');
    await tab.type('On its ');
    await tab.hide();
    rows = row.replaceAll('1', '2') + row;
    await tab.show();
    await tab.until(() => $('#order-2') !== null);
    await tab.type('way');
    const replies = () => [...document.querySelectorAll('input')].map(({ value }) => value);
    assert.deepEqual(await tab.evaluate(replies), ['', 'On its way']);
  });

  it('a job stops its own poll', async () => {
    const running = snippet('job').replace('2s', '100ms');
    const done = running.replace('0.1', '1').replace('poll=', 'paused poll=');
    const tab = await openPolling(running, '/jobs/7', () =>
      requestsTo('/jobs/7').length < 3 ? running : done,
    );
    await tab.until(() => $('progress').value === 1 && $('#job').paused);
    await tab.watch(500);
    assert.equal(requestsTo('/jobs/7').length, 3);
  });

  it('a chat shows its newest message while the user types', async () => {
    let count = 20;
    const messages = () =>
      Array.from({ length: ++count }, (_, n) => `<li id="m${n}">Hello ${n}</li>`).join('');
    const tab = await openPolling(snippet('chat'), '/messages', messages);
    await tab.click('input');
    await tab.type('Hi');
    await tab.until(() => $('#m30') !== null);
    await tab.type('!');
    const look = () => [
      $('input').value,
      $('li:last-child').getBoundingClientRect().bottom <= $('div').getBoundingClientRect().bottom,
    ];
    assert.deepEqual(await tab.evaluate(look), ['Hi!', true]);
  });

  const FEED = `${MODULE}<main><visibility-gate mode="pause"><p id="feed">Feed</p></visibility-gate></main>`;

  /** Each begins an absence, and returns the function that ends it. */
  const WAYS_TO_LEAVE = [
    async (tab) => (await tab.hide(), () => tab.show()),
    async (tab) => {
      const set = (value) =>
        tab.evaluate((value) => void ($('visibility-gate').idleAfter = value), value);
      return (await set('50ms'), () => set(null));
    },
    // A router keeps the route's nodes out of the page.
    async (tab) => {
      await tab.evaluate(() => (window.kept = $('main')).remove());
      return () => tab.evaluate(() => document.body.append(window.kept));
    },
  ];

  async function leaveInEachWay(tab, isOpen) {
    for (const [returns, leave] of WAYS_TO_LEAVE.entries()) {
      await tab.until((returns) => seen.results.length > returns, returns);
      const comeBack = await leave(tab);
      await waitFor(() => !isOpen());
      await comeBack();
    }
    await tab.until(() => seen.results.length === 4);
  }

  const openModule = (code, markup = '') =>
    browser.open(`${CORE}${markup}<script type="module">
      const show = (value) => seen.results.push(value), draw = show;
      ${code}</script>`);

  it("the README's poller gives two tabs the answer for one request", async () => {
    browser.site.file('/inbox', 'application/json', '3');
    for (let tabs = 0; tabs < 2; tabs++) {
      const tab = await openModule(`${snippet('readme-poller')} window.inbox = inbox;`);
      await tab.until(() => window.inbox?.state.value === 3);
    }
    assert.equal(requestsTo('/inbox').length, 1);
  });

  it("the README's poller keeps its value on a 503, and backs off", async () => {
    const times = [];
    browser.site.route('/inbox', (_, response) => {
      const isUp = times.push(Date.now()) === 1;
      response.writeHead(isUp ? 200 : 503).end(isUp ? '3' : '{ "error": "down" }');
    });
    const code = snippet('readme-poller').replace("'10s'", "'100ms'");
    const tab = await openModule(`${code} window.inbox = inbox;`);
    await waitFor(() => times.length > 4);
    const { value, status } = await tab.evaluate(() => window.inbox.state);
    assert.deepEqual([value, status], [3, 'error']);
    // Eight intervals after the third failure, less a fifth at the most.
    assert.ok(times[4] - times[3] >= 600, String(times));
  });

  it('an event stream closes while away, and resumes from its last id', async () => {
    let open = 0;
    browser.site.route('/events', (_, response, url) => {
      const id = Number(url.searchParams.get('after')) + 1;
      open++;
      response.on('close', () => open--);
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.write(`id: ${id}\ndata: event ${id}\n\n`);
    });
    const tab = await openModule(snippet('event-source'), FEED);
    await leaveInEachWay(tab, () => open);
    assert.deepEqual((await tab.seen()).results, ['event 1', 'event 2', 'event 3', 'event 4']);
  });

  it('a WebSocket closes while away, and opens again, also after it was cut off', async (test) => {
    const sockets = new WebSocketServer({ server: browser.site.server });
    test.after(() => sockets.close());
    sockets.on('connection', (socket) => socket.send('hello'));
    const tab = await openModule(snippet('socket').replace("'30s'", "'100ms'"), FEED);
    await leaveInEachWay(tab, () => sockets.clients.size);
    for (const socket of sockets.clients) socket.terminate();
    await tab.until(() => seen.results.length === 5);
    assert.equal(sockets.clients.size, 1);
  });

  it('an animation loop stops offscreen, and is one loop after each return', async () => {
    const canvas = `document.body.innerHTML = '<canvas style="margin-bottom: 300vh"></canvas>';`;
    const tab = await openModule(canvas + snippet('animation'));
    await tab.until(() => seen.results.length);
    await tab.evaluate(() => scrollTo(0, 1e4));
    await tab.frames();
    await tab.evaluate(() => void (seen.results = []));
    await tab.frames();
    assert.deepEqual((await tab.seen()).results, []);
    await tab.evaluate(() => scrollTo(0, 0));
    await tab.hide();
    await tab.show();
    await tab.until(() => seen.results.length > 9);
    const { results } = await tab.seen();
    assert.equal(new Set(results).size, results.length);
  });

  it('nobody is idle while a video plays', async () => {
    const tab = await browser.open(MODULE + snippet('watching').replace('5m', '1s'));
    await tab.click('video');
    await tab.until(() => $('video').currentTime > 2.5);
    assert.equal(await tab.evaluate(() => seen.states.at(-1) ?? 'visible'), 'visible');
    await tab.evaluate(() => $('video').pause());
    await tab.untilState('idle');
  });

  it('a counter counts only the ticks of a visible tab', async () => {
    const tab = await browser.open(MODULE + snippet('counter').replace('"1s"', '"50ms"'));
    const count = () => tab.evaluate(() => Number($('#seconds').textContent));
    await waitFor(async () => (await count()) > 1);
    await tab.hide();
    const onLeaving = await count();
    await tab.watch(1200);
    assert.equal(await count(), onLeaving);
    await tab.show();
    await waitFor(async () => (await count()) > onLeaving);
  });

  it('each element has the display that is listed, and can be styled by its state', async () => {
    const tab = await browser.open(`${MODULE}<visibility-gate idle-after="100ms"></visibility-gate>
      <visibility-video></visibility-video><visibility-timer><p>One</p><p>Two</p></visibility-timer>`);
    await tab.untilState('idle');
    const listed = [...ALL_TEXT.matchAll(/`(visibility-\w+)` is `([\w-]+)`/g)];
    assert.equal(listed.length, 3);
    for (const [, tag, display] of listed) {
      assert.equal(await tab.evaluate((tag) => getComputedStyle($(tag)).display, tag), display);
    }
    await tab.page.addStyleTag({ content: snippet('styling') });
    const look = () => [
      getComputedStyle($('visibility-gate')).opacity,
      $('visibility-timer').getClientRects().length,
    ];
    assert.deepEqual(await tab.evaluate(look), ['0.5', 1]);
  });

  it('the throttle gives an offscreen canvas four frames a second', async () => {
    const tab = await browser.open(`${SPACE}${snippet('throttle')}${LOOP_SCRIPT}`);
    await tab.untilState('offscreen');
    await waitFor(async () => [3, 4].includes(await tab.evaluate(drawnInASecond)));
  });

  it('the title asks the user back', async () => {
    const tab = await browser.open(MODULE + snippet('title'));
    await tab.hide();
    assert.equal(await tab.page.title(), 'Your basket is waiting');
  });

  it('a visit counts once, and only when the tab is looked at', async () => {
    const tab = await browser.open(MODULE + snippet('visits'), { background: true });
    await tab.watch(300);
    assert.deepEqual(requestsTo('/visit'), []);
    for (const step of [tab.show, tab.hide, tab.show]) await step();
    await tab.watch(300);
    assert.deepEqual(requestsTo('/visit'), ['/visit']);
  });

  it('time on page is sent on leaving', async () => {
    const tab = await browser.open(MODULE + snippet('time-on-page'));
    await tab.watch(300);
    await tab.hide();
    const [url] = await waitFor(() => requestsTo('/time').length && requestsTo('/time'));
    assert.ok(url.split('=')[1] >= 300, url);
  });

  it('an import map, as Rails writes one, finds the Visibility.js interface', async () => {
    const tab = await browser.open(`
      <script type="importmap">{ "imports": { "visibilityjs": "/visibility.js" } }</script>
      <script type="module">
        import Visibility from 'visibilityjs';
        Visibility.change((event, state) => seen.states.push(state));
      </script>`);
    await tab.hide();
    assert.deepEqual((await tab.seen()).states, ['hidden']);
  });
});
