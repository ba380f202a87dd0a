// The manual's recipes for apps, in the real frameworks.

import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { compile } from 'svelte/compiler';
import { SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { serveBundle } from './bundle.js';
import { SOUND } from './players.js';

/** The recipes' files are joined into one here. */
const withoutOwnImports = (code) => code.replace(/^\s*import .* from '\.\/.*$/gm, '');

const inboxOf = (interval) => snippet('poller-token') + snippet('poller').replace('10s', interval);

/** A Vue app whose route `Kept` is left and entered by `window.route.value`. */
const KEPT_ROUTE = `import { createApp, h, KeepAlive, ref } from 'vue';
  window.route = ref('kept');
  const Other = { render: () => h('p', 'Another route') };
  createApp({ render: () => h(KeepAlive, [h(route.value === 'kept' ? Kept : Other)]) }).mount('#app');`;

const goTo = (tab, route) => tab.evaluate((route) => void (window.route.value = route), route);

inBrowsers('in an app', { only: AUTOMATED, ...SOUND }, (browser) => {
  let server;
  beforeEach(() => {
    server = { answers: 0, token: 'first', renewals: 0 };
    browser.site.route('/token', (_, response) => (server.renewals++, response.end(server.token)));
    browser.site.route('/inbox', ({ headers }, response) => {
      if (headers.authorization !== `Bearer ${server.token}`) response.writeHead(401).end();
      else response.end(JSON.stringify({ unread: ++server.answers }));
    });
  });

  const open = (code, markup = '<div id="app"></div>') =>
    browser.open(markup + serveBundle(browser.site, withoutOwnImports(code), 'esm', 'development'));

  const untilNews = (tab) => tab.until((last) => $('b')?.textContent > last, server.answers);

  async function assertRests(tab) {
    await tab.watch(300);
    const { answers } = server;
    await tab.watch(700);
    assert.equal(server.answers, answers);
  }

  const REACT = `${snippet('poller-react')}
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot($('#app')).render(<StrictMode><Unread /><Unread /></StrictMode>);`;

  const VUE = `${snippet('poller-vue')}
    const Kept = { setup() { const state = usePoller(inbox); return () => h('b', state.value.value?.unread) } };
    ${KEPT_ROUTE}`;

  const SVELTE = `${compile(snippet('poller-svelte'), { name: 'Unread' }).js.code}
    import { mount } from 'svelte';
    mount(Unread, { target: document.querySelector('#app') });`;

  const FED_QUERY = `import { QueryClient, QueryObserver } from '@tanstack/query-core';
    const queryClient = new QueryClient();
    new QueryObserver(queryClient, { queryKey: ['inbox'], enabled: false })
      .subscribe(({ data }) => ($('#app').innerHTML = '<b>' + data?.unread));
    ${snippet('query-feed')}`;

  for (const [name, code] of Object.entries({
    React: REACT,
    Vue: VUE,
    Svelte: SVELTE,
    'TanStack Query': FED_QUERY,
  })) {
    it(`${name} shows a poller's value, which rests while the tab is hidden`, async () => {
      const tab = await open(inboxOf('100ms') + code);
      await untilNews(tab);
      await tab.hide();
      await assertRests(tab);
      await tab.show();
      await untilNews(tab);
      await tab.assertNoErrors();
    });
  }

  it("React's StrictMode and two components make one request", async () => {
    const tab = await open(inboxOf('1h') + REACT);
    await tab.until(() => $('#app').textContent === '11');
    await tab.watch(600);
    assert.equal(server.answers, 1);
  });

  it("Vue's composable rests on a kept route, and while the user is idle", async () => {
    const tab = await open(inboxOf('100ms').replace('5m', '3s') + VUE);
    await untilNews(tab);
    await goTo(tab, 'other');
    await assertRests(tab);
    await goTo(tab, 'kept');
    await untilNews(tab);
    await tab.watch(3000);
    await assertRests(tab);
    await tab.moveMouse(20, 20);
    await untilNews(tab);
  });

  it('one tab renews a token after a 401, and the other goes on with it', async () => {
    const first = await open(inboxOf('100ms') + REACT);
    await untilNews(first);
    const second = await open(inboxOf('100ms') + REACT);
    await waitFor(() => server.renewals === 2, 'the second tab has asked');
    server.token = 'second';
    await untilNews(second);
    await first.show();
    await untilNews(first);
    await first.watch(500);
    assert.equal(server.renewals, 3);
  });

  it('a root that hydrates after the poller has a value matches the server', async () => {
    const tab = await open(
      `${inboxOf('1h') + snippet('poller-react')}
      import { hydrateRoot } from 'react-dom/client';
      let root;
      inbox.subscribe(({ value }) => value && (root ??= hydrateRoot($('#app'), <Unread />)));`,
      '<div id="app"><b></b></div>',
    );
    await tab.until(() => $('b').textContent === '1');
    const { errors, messages } = await tab.seen();
    assert.deepEqual([errors, messages], [[], []]);
  });

  it('a change followed by refresh() gives the value from after that change', async () => {
    browser.site.route('/inbox/read', (_, response) => ((server.answers = 100), response.end()));
    const tab = await open(`${inboxOf('1h') + snippet('poller-refresh')}
      inbox.subscribe(() => {}); window.markAllRead = markAllRead;`);
    assert.deepEqual(await tab.evaluate(() => window.markAllRead()), { unread: 101 });
  });

  it("a range never shows another's data, although its answer comes late", async () => {
    const answers = {};
    browser.site.route('/sales', (_, response, { searchParams }) => {
      const range = searchParams.get('range');
      answers[range] = () => response.end(JSON.stringify(range));
    });
    const tab = await open(`${snippet('poller-token') + snippet('poller-range')}
      window.choose = (range) => showRange(range, (label, value) => seen.results.push(label + ' ' + value));`);
    const choose = async (range) => {
      delete answers[range];
      await tab.evaluate((range) => window.choose(range), range);
      return waitFor(() => answers[range], `a request for ${range}`);
    };
    const [answerDay, answerWeek] = [await choose('day'), await choose('week')];
    answerDay();
    answerWeek();
    await tab.until(() => seen.results.includes('week week'));
    (await choose('day'))();
    await tab.until(() => seen.results.includes('day day'));
    const shown = new Set((await tab.seen()).results);
    assert.deepEqual([...shown], ['day undefined', 'week undefined', 'week week', 'day day']);
  });

  it('a poller pauses with the gate around its element', async () => {
    const tab = await open(
      snippet('poller-token') + snippet('poller-gate').replace('10s', '100ms'),
      `${MODULE}<visibility-gate mode="pause" watch="viewport"><b id="unread"></b></visibility-gate>${SPACE}`,
    );
    await untilNews(tab);
    await tab.evaluate(() => scrollTo(0, 1e6));
    await tab.untilState('offscreen');
    await assertRests(tab);
    await tab.evaluate(() => scrollTo(0, 0));
    await untilNews(tab);
  });

  it("TanStack Query's own refetchInterval rests in an idle gate", async () => {
    const tab = await open(
      `import { focusManager, QueryClient, QueryObserver } from '@tanstack/query-core';
      import { createVisibility } from 'visibility-elements/core';
      ${snippet('poller-token')}
      ${snippet('query-rest').replace('idleAfter', "target: $('b'), $&")}
      new QueryObserver(new QueryClient(), { queryKey: ['inbox'], queryFn: () => getJson('/inbox'), refetchInterval: 100 })
        .subscribe(({ data }) => ($('b').textContent = data?.unread));`,
      `${MODULE}<visibility-gate mode="pause"><b></b></visibility-gate>`,
    );
    await untilNews(tab);
    await tab.evaluate(() => void ($('visibility-gate').idleAfter = '50ms'));
    await assertRests(tab);
    await tab.evaluate(() => void ($('visibility-gate').idleAfter = null));
    await untilNews(tab);
  });

  it("a wall of videos plays again after Vue's <KeepAlive>, but for the one that the user paused", async () => {
    const tab = await open(
      `const clip = () => h('visibility-video', { autoplay: true }, h('video', { src: '/demo/clip.webm', loop: true, height: 40 }));
      const Kept = { render: () => h('div', [clip(), clip(), clip()]) };
      ${KEPT_ROUTE}`,
      `${MODULE}<div id="app"></div>`,
    );
    const untilPlaying = (expected) =>
      tab.until((expected) => {
        window.videos ??= $('video') && [...document.querySelectorAll('video')];
        return (
          String(window.videos?.map(({ paused, currentTime }) => !paused && currentTime > 0)) ===
          String(expected)
        );
      }, expected);
    await untilPlaying([true, true, true]);
    await tab.evaluate(() => window.videos[1].pause());
    await goTo(tab, 'other');
    await untilPlaying([false, false, false]);
    await goTo(tab, 'kept');
    await untilPlaying([true, false, true]);
  });

  it("React's useElementVisibility with once stays true after the first sight", async () => {
    const tab = await open(
      `import { useRef } from 'react';
      import { createRoot } from 'react-dom/client';
      import { useElementVisibility } from 'visibility-elements/react';
      function Seen({ once }) {
        const ref = useRef();
        return <p ref={ref}>{String(useElementVisibility(ref, { once }))} </p>;
      }
      createRoot($('#app')).render(<><Seen /><Seen once /></>);`,
      `${SPACE}<div id="app"></div>`,
    );
    for (const [top, text] of [
      [0, 'false false '],
      [1e6, 'true true '],
      [0, 'false true '],
    ]) {
      await tab.evaluate((top) => scrollTo(0, top), top);
      await tab.until((text) => $('#app').textContent === text, text);
    }
  });
});
