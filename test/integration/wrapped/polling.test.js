import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';

const script = (path) => `<script src="/test/integration/wrapped/node_modules/${path}"></script>`;

inBrowsers('in polled content', { only: AUTOMATED }, (browser) => {
  function open(library, recipe, path, answer) {
    browser.site.route(path, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(answer()),
    );
    return browser.open(MODULE + script(library) + recipe.replace('10s', '100ms'));
  }

  it('htmx deletes the record that a row shows', async () => {
    let ids = [42, 41];
    const rows = () =>
      ids
        .map((id) => `<li>File ${id}<button hx-delete="/files/${id}">Delete</button></li>`)
        .join('');
    const tab = await open('htmx.org/dist/htmx.js', snippet('htmx'), '/files', rows);
    await tab.until(() => $('li')?.textContent.includes('42'));
    ids = [43, 41];
    await tab.until(() => $('li').textContent.includes('43'));
    await tab.click('button');
    const deletions = () => browser.site.requests.filter((url) => url.startsWith('/files/'));
    await waitFor(() => deletions().length);
    assert.deepEqual(deletions(), ['/files/43']);
  });

  it("Tom Select follows the server's options, and keeps the user's choice", async () => {
    let rooms = { 1: 'Attic', 2: 'Barn' };
    const options = () =>
      Object.entries(rooms)
        .map(([id, name]) => `<option value="${id}">${name}</option>`)
        .join('');
    const tab = await open(
      'tom-select/dist/js/tom-select.complete.js',
      snippet('select'),
      '/rooms',
      options,
    );
    const offers = (names) =>
      Object.values($('select').tomselect?.options ?? {})
        .map(({ text }) => text)
        .sort()
        .join() === names;
    await tab.until(offers, 'Attic,Barn');
    await tab.evaluate(() => $('select').tomselect.setValue('2'));
    rooms = { 2: 'Barn', 3: 'Cellar' };
    await tab.until(offers, 'Barn,Cellar');
    assert.deepEqual(await tab.evaluate(() => [$('select').value, $('.item').textContent]), [
      '2',
      'Barn',
    ]);
    await tab.assertNoErrors();
  });
});
