import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const send =
  (type, body, headers, status = 200) =>
  (response) =>
    response
      .writeHead(status, { 'access-control-allow-origin': '*', 'content-type': type, ...headers })
      .end(body);
const html = (body, headers) => send('text/html', body, headers);
const redirect = (location) => send('text/html', '', { location }, 302);
const latin = (text) => Buffer.from(text, 'latin1');
const ATTACK = '<img src="/none" onerror="window.ran = true">';
const AS_TEXT = ATTACK.replace('<', '&lt;').replace('>', '&gt;');
const DATA = '<x-chart><script type="application/json">[1]</script></x-chart>';
const RUN = '<script>window.ran = true</script>';

/**
 * For each answer: the server, then the timer's markup and the result's value, or a pattern for
 * the error, then more attributes. The timer has the id `it`, and holds `old`.
 */
const answersOf = ({ origin, otherOrigin }) => ({
  'a fragment': [html(' <style></style><b>é</b>'), ' <style></style><b>é</b>'],
  'a document': [html('<!doctype html><title>T</title><body><p>all</p>'), '<p>all</p>'],
  "a document with the timer's id": [html('<html><h1>No</h1><p id="it">mine</p>'), 'mine'],
  'a selected part': [html('<p id="it">no</p><p>a</p><p>b</p>'), 'a', 'a', 'select="p + p"'],
  'no match': [html('<p>no</p>'), /nothing at .* matches select="h1"/, null, 'select="h1"'],
  'Latin-1 by its header': [send('text/html; charset="ISO-8859-1"', latin('café')), 'café'],
  'Latin-1 by its tag': [html(latin('<html><meta charset=windows-1252><body>café')), 'café'],
  Shift_JIS: [send('text/plain;charset=shift_jis', Buffer.from([0x93, 0xfa])), '日'],
  'a UTF-8 mark against the header': [send('text/html; charset=latin1', '\ufeffcafé'), 'café'],
  'a UTF-16 mark': [html(Buffer.from('\ufeff<b>é</b>', 'utf16le')), '<b>é</b>'],
  'UTF-8 whose tag says UTF-16': [html('<html><meta charset=UTF-16><body>café'), 'café'],
  'Latin-1 undeclared': [html(latin('café')), /not in UTF-8, and names no charset/],
  'an unknown encoding': [send('text/html; charset=utf8mb4', 'café'), 'café'],
  'half a character': [send('text/html; charset=utf-8', latin('caf\xc3')), 'caf\ufffd'],
  'half a character, undeclared': [html(latin('\xc3\xa9t\xc3')), 'ét\ufffd'],
  'a tag in a comment': [html('<!-- <meta charset=latin1> --><html><body>café'), 'café'],
  'JSON that is labelled Latin-1': [send('application/json; charset=latin1', '"é"'), 'old', 'é'],
  'JSON that is Latin-1': [send('application/json; charset=latin1', latin('"é"')), 'old', 'é'],
  'rows with no place': [html('<tr><td>a</td></tr>'), /name one with target/],
  'what the request accepts': [
    (response) => html(`<p>${response.req.headers.accept.split(',')[0]}</p>`)(response),
    'text/html',
    'text/html',
    'select="p"',
  ],
  JSON: [send('application/problem+json', '\ufeff{"a":"<b>"}'), 'old', { a: '<b>' }],
  'bad JSON': [send('application/json', '{"a":'), /not valid JSON/],
  'text that looks like markup': [send('text/plain', ATTACK), AS_TEXT, ATTACK],
  SVG: [send('image/svg+xml', ATTACK), AS_TEXT, ATTACK],
  'no type': [(response) => response.end(ATTACK), AS_TEXT, ATTACK],
  'an image': [send('image/png', 'x'), /type image\/png is not text/],
  204: [send('text/html', '', {}, 204), 'old', null],
  404: [send('text/html', 'Not here', {}, 404), /status is 404/],
  500: [send('text/html', 'Oops', {}, 500), /status is 500/],
  'an attachment': [
    html(ATTACK, { 'content-disposition': 'Attachment; filename=a' }),
    /attachment/,
  ],
  'a sandboxed upload': [html(ATTACK, { 'content-security-policy': 'sandbox' }), /sandbox/],
  'a redirect to a fragment': [redirect('/fragment'), '<b>moved</b>'],
  'a redirect to a login page': [redirect('/login'), /redirected to another page.*\/login/],
  'a redirect to another origin': [redirect(`${otherOrigin}/attack`), /another origin/],
  'a redirect through another origin': [
    redirect(`${otherOrigin}/bounce?${origin}/attack`),
    /another origin/,
  ],
  'data for a component': [html(DATA), DATA],
  scripts: [
    html(`${RUN}<svg>${RUN}</svg><visibility-gate><template>${RUN}</template></visibility-gate>`),
    '<svg></svg><visibility-gate state="visible"><template></template><!--visibility-gate--><!--/visibility-gate--></visibility-gate>',
    `${RUN}<svg>${RUN}</svg><visibility-gate><template>${RUN}</template></visibility-gate>`,
  ],
  'the timer itself': [
    (response, path) =>
      html(`<visibility-timer poll="${path}" immediate>new</visibility-timer>`)(response),
    'new',
  ],
  'a slow body': [
    (response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write(latin('<b>\xc3'));
      setTimeout(() => response.end(latin('\xa9</b>')), 100);
    },
    '<b>é</b>',
  ],
  'a body that is broken off': [
    (response) => {
      response.writeHead(200, { 'content-type': 'text/html', 'content-length': 9000 });
      response.write('<b>half'.padEnd(2000), () => setTimeout(() => response.destroy(), 100));
    },
    /broken off/,
  ],
  'a body that never ends': [
    (response) => response.writeHead(200, { 'content-type': 'text/html' }).write('<b>'),
    /TimeoutError/,
    null,
    'timeout="300ms"',
  ],
  'a body over 5 MB': [send('text/plain', 'x'.repeat(5_000_001)), /over 5 MB/],
});

/** Adds a timer, and reports how its first tick ends. */
function pollOnce(attributes) {
  $('main').innerHTML =
    `<visibility-timer id="it" interval="1h" immediate ${attributes}>old</visibility-timer>`;
  const timer = $('#it');
  const outcome = { value: null };
  timer.addEventListener('result', ({ value }) => (outcome.value = value));
  timer.addEventListener('tickerror', ({ error }) => (outcome.error = String(error)));
  return new Promise((resolve) => {
    new MutationObserver(() =>
      setTimeout(() => resolve({ ...outcome, markup: timer.innerHTML, status: timer.status })),
    ).observe(timer, { attributeFilter: ['status'] });
  });
}

inBrowsers('poll', {}, (browser) => {
  const count = (path) => browser.site.requests.filter((url) => url === path).length;
  const route = (path, answer) => browser.site.route(path, (_, response) => answer(response, path));

  it('shows the right content for each answer, or keeps the old and names the cause', async () => {
    route('/fragment', html('<b>moved</b>'));
    route('/login', html('<!doctype html><form><input type="password"></form>'));
    route('/attack', html(ATTACK));
    browser.site.route('/bounce', (_, response, url) => redirect(url.search.slice(1))(response));
    const tab = await browser.open(`${MODULE}<main></main>`);
    for (const [name, row] of Object.entries(answersOf(browser.site))) {
      const [answer, expected, value = expected, attributes = ''] = row;
      const path = `/${name.replace(/\W/g, '-')}`;
      route(path, answer);
      const { error, ...outcome } = await tab.evaluate(pollOnce, `poll="${path}" ${attributes}`);
      const fails = expected instanceof RegExp;
      assert.match(`${name}: ${error}`, fails ? expected : /: undefined$/);
      assert.deepEqual(
        { name, ...outcome, requests: count(path) },
        fails
          ? { name, markup: 'old', value: null, status: 'error', requests: 1 }
          : { name, markup: expected, value, status: 'ok', requests: 1 },
      );
    }
    const foreign = await tab.evaluate(pollOnce, `poll="${browser.site.otherOrigin}/attack"`);
    assert.match(foreign.error, /HTML from another origin/);
    assert.deepEqual([await tab.evaluate(() => 'ran' in window), count('/none')], [false, 0]);
    await tab.assertNoErrors();
  });

  it("reads undeclared legacy bytes in the page's own encoding", async () => {
    route('/legacy', html(latin('café')));
    const headers = { 'content-type': 'text/html; charset=windows-1252' };
    const tab = await browser.visit(browser.site.page(`${MODULE}<main></main>`, headers));
    assert.equal((await tab.evaluate(pollOnce, 'poll="/legacy"')).markup, 'café');
  });

  it('keeps what a script draws while the page loads, with the library in its head', async () => {
    route('/drawn', html('<p id="chart"></p>1'));
    const tab = await browser.open(`<script src="/dist/visibility-elements.iife.js"></script>
      <visibility-timer poll="/drawn" interval="100ms"><p id="chart"></p>0</visibility-timer>
      <script>$('#chart').append('Drawn')</script>`);
    await tab.until(() => $('[poll]').textContent === 'Drawn1');
  });

  it('asks the server each time, so that an ETag gives a 304', async () => {
    const statuses = [];
    browser.site.route('/tagged', ({ headers }, response) => {
      statuses.push(headers['if-none-match'] === '"1"' ? 304 : 200);
      const cached = { etag: '"1"', 'cache-control': 'max-age=3600' };
      send('text/plain', 'same', cached, statuses.at(-1))(response);
    });
    const tab = await browser.open(
      `${MODULE}<visibility-timer poll="/tagged" interval="100ms"></visibility-timer>`,
    );
    await tab.until(() => seen.results.length > 2 && $('[status=ok]').textContent === 'same');
    assert.deepEqual(statuses.slice(0, 3), [200, 304, 304]);
  });

  it('keeps a page with no code fresh, rests while hidden, and rides out an outage', async () => {
    let score = '0 : 0';
    let polls = 0;
    const markup = () => snippet('score').replace('0 : 0', score).replace('30s', '100ms');
    const url = browser.site.page(MODULE + markup());
    const tab = await browser.visit(url);
    route(new URL(url).pathname, (response) => {
      polls++;
      if (score) html(`<!doctype html><h1>Match</h1>${markup()}`)(response);
      else response.destroy();
    });
    const shows = (text, status) => $(`[status=${status}]`)?.textContent.trim() === text;
    score = '1 : 0';
    await tab.until(shows, '1 : 0', 'ok');

    await tab.hide();
    await tab.watch(300);
    const before = polls;
    await tab.watch(1200);
    assert.equal(polls, before);
    score = undefined;
    await tab.show();
    await tab.until(shows, '1 : 0', 'error');
    score = '2 : 0';
    await tab.until(shows, '2 : 0', 'ok');
    await tab.assertNoErrors();
  });

  if (!AUTOMATED.includes(browser.name)) return;

  it('uses its own Trusted Types policy, or says that it needs it', async () => {
    route('/typed', html('<b>new</b>'));
    const markup = `${MODULE}<visibility-timer poll="/typed" immediate>old</visibility-timer>
      <script>addEventListener('tickerror', ({ error }) => ($('[poll]').title = error.message))</script>`;
    const under = async (names) => {
      const policy = `require-trusted-types-for 'script'; trusted-types ${names}`;
      const tab = await browser.visit(
        browser.site.page(markup, { 'content-security-policy': policy }),
      );
      return tab.until(() => $('[status]') && $('[poll]').textContent + $('[poll]').title);
    };
    assert.equal(await under('visibility-elements'), 'new');
    assert.match(await under('other'), /^old.*Trusted Types policy visibility-elements/);
  });

  it('changes an event handler under Trusted Types', async () => {
    route('/handler', html('<b onclick="two()">2</b>'));
    const markup = `${MODULE}<visibility-timer poll="/handler" immediate><b onclick="one()">1</b></visibility-timer>`;
    const policy = { 'content-security-policy': "require-trusted-types-for 'script'" };
    const tab = await browser.visit(browser.site.page(markup, policy));
    await tab.until(() => $('[poll]').innerHTML === '<b onclick="two()">2</b>');
  });

  it('with share updates every tab from one request, each by its own select', async () => {
    route('/both', (response) =>
      html(`<i>${count('/both')}</i><b>-${count('/both')}</b>`)(response),
    );
    const join = (select) =>
      browser.open(`${MODULE}<visibility-timer poll="/both" select="${select}" share="both"
        interval="1h" immediate></visibility-timer>`);
    const shows = (text) => $('[status=ok]')?.textContent === text;
    const first = await join('i');
    await first.until(shows, '1');
    const second = await join('b');
    await second.until(shows, '-1');
    await first.evaluate(() => $('[poll]').refresh());
    await first.until(shows, '2');
    await second.until(shows, '-2');
    assert.equal(count('/both'), 2);
    assert.deepEqual((await second.seen()).ticks, []);
  });
});
