import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const html = (response, body) => response.writeHead(200, { 'content-type': 'text/html' }).end(body);
const items = (texts) => texts.map((each, n) => `<li id="n${n}">${each}</li>`).join('');
const posted = async (request, name) => new URLSearchParams(await text(request)).get(name);
const listIs = (wanted) =>
  [...document.querySelectorAll('li')].map((li) => li.textContent).join() === wanted;

inBrowsers('the timer recipe', { only: ['chromium'] }, (browser) => {
  it('for a private interface shows loading, the number, its age and an error', async () => {
    let reply;
    browser.site.route('/api/sales', async ({ headers }, response) => {
      const status = await new Promise((resolve) => (reply = resolve));
      reply = undefined;
      response.writeHead(headers.authorization === 'Bearer secret' ? status : 401, {
        'content-type': 'application/json',
      });
      response.end('{"total":42}');
    });
    const answer = async (status) => {
      await tab.until(() => getComputedStyle($('#sales')).opacity === '0.5');
      (await waitFor(() => reply))(status);
      await tab.until(() => !$('[busy]'));
    };
    const [, script] = /<script>\n([^]*)\n<\/script>/.exec(snippet('private'));
    assert.ok(script.split('\n').length <= 10);
    const tab = await browser.open(
      `${MODULE}<script>var token = 'secret'</script>${snippet('private')}`,
    );
    await answer(200);
    await tab.until(
      () => $('#sales').textContent === '42' && $('#age').textContent === 'updated 1 s ago',
    );
    await tab.click('#refresh');
    await answer(500);
    const look = () => $('#sales').textContent + getComputedStyle($('#sales'), '::after').content;
    assert.equal(await tab.evaluate(look), '42" (could not update)"');
  });

  it('for a chat shows a message before the server has it, and once afterwards', async () => {
    const messages = ['Hello'];
    let accept;
    browser.site.route('/messages', async (request, response) => {
      if (request.method === 'POST') {
        const message = await posted(request, 'text');
        await new Promise((resolve) => (accept = resolve));
        messages.push(message.replace('<', '&lt;'));
      }
      html(response, items(messages));
    });
    const tab = await browser.open(MODULE + snippet('chat').replace('3s', '100ms'));
    await tab.until(listIs, 'Hello');
    await tab.click('input');
    await tab.type('<b>Hi');
    await tab.press('Enter');
    messages.push('Anybody?');
    await tab.until(() => $('#n1') && $('.sending')?.textContent === '<b>Hi');
    (await waitFor(() => accept))();
    await tab.until(listIs, 'Hello,Anybody?,<b>Hi');
    assert.equal(await tab.evaluate(() => $('.sending')), null);
  });

  it('for a list refreshes after its form, and follows its filter', async () => {
    const tasks = ['Wash', 'Cook'];
    browser.site.route('/tasks', async (request, response, url) => {
      if (request.method === 'POST') tasks.push(await posted(request, 'title'));
      html(response, items(tasks.filter((task) => task.includes(url.searchParams.get('q') ?? ''))));
    });
    const tab = await browser.open(MODULE + snippet('filter'));
    await tab.until(listIs, 'Wash,Cook');
    await tab.click('[name=title]');
    await tab.type('Walk');
    await tab.press('Enter');
    await tab.until(listIs, 'Wash,Cook,Walk');
    await tab.click('#filter');
    await tab.type('Wa');
    await tab.until(listIs, 'Wash,Walk');
  });

  it('for a list that waits says so until the draft is gone, also over a tab switch', async () => {
    let names = ['Ann', 'Bob'];
    browser.site.route('/reviews', (_, response) =>
      html(response, names.map((name) => `<li>${name}<input></li>`).join('')),
    );
    const tab = await browser.open(MODULE + snippet('stale').replace('10s', '100ms'));
    await tab.until(listIs, 'Ann,Bob');
    await tab.click('input');
    await tab.type('x');
    assert.equal(await tab.evaluate(() => isShown('.notice')), false);
    await tab.hide();
    names = ['Cy', 'Bob'];
    await tab.show();
    await tab.until(() => isShown('.notice'));
    assert.ok(await tab.evaluate(listIs, 'Ann,Bob'));
    await tab.press('Backspace');
    await tab.click('.notice');
    await tab.until(listIs, 'Cy,Bob');
    await tab.until(() => !isShown('.notice'));
  });

  it('for a countdown is right after time away, and ends at zero', async () => {
    const endingIn = (ms) =>
      snippet('countdown').replace(/2030[^"]*/, new Date(Date.now() + ms).toISOString());
    const far = await browser.open(MODULE + endingIn(90_030_000 + 86_400_000));
    await far.until(() => $('#countdown').textContent.startsWith('2 days, 01:00:'));
    const tab = await browser.open(MODULE + endingIn(2000));
    await tab.hide();
    await tab.watch(2000);
    await tab.show();
    await tab.until(() => $('[paused]')?.textContent === '0 days, 00:00:00');
  });

  it('for a slideshow goes round, and stands still in a hidden tab', async () => {
    const tab = await browser.open(MODULE + snippet('slideshow').replace('5s', '300ms'));
    const shown = () => $('#show').querySelector('p:not([hidden])').textContent;
    for (const slide of ['Second', 'Third', 'First'])
      await waitFor(async () => (await tab.evaluate(shown)) === slide);
    await tab.hide();
    const before = await tab.evaluate(() => seen.ticks.length);
    await tab.watch(1200);
    assert.equal(await tab.evaluate(() => seen.ticks.length), before);
  });
});

inBrowsers('on a slow page', { only: ['chromium', 'firefox'] }, (browser) => {
  it('a listener below an immediate timer hears its first tick', async () => {
    browser.site.route('/slow.js', (_, response) => setTimeout(() => response.end(), 400));
    const tab = await browser.open(`<script src="/dist/visibility-elements.iife.js"></script>
      <visibility-timer immediate interval="1h"></visibility-timer><script src="/slow.js"></script>
      <script>$('[immediate]').addEventListener('tick', ({ reason }) => (window.heard = reason))</script>`);
    assert.equal(await tab.until(() => window.heard), 'start');
  });
});
