// Debian's Django admin, with a timer round its content. What counts is what reaches the database.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, it } from 'node:test';
import { freePort, startProgram, untilServing } from '../../support/servers/server.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { DIST } from './wordpress-site.js';

const PYTHON = '/usr/bin/python3';
const PAGES = { changelist: '/admin/shop/item/', inline: '/admin/shop/order/1/change/' };

const folder = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
let origin;
let stop;

before(async () => {
  const address = `127.0.0.1:${await freePort()}`;
  origin = `http://${address}`;
  const env = {
    PYTHONPATH: resolve(import.meta.dirname, 'django'),
    PYTHONDONTWRITEBYTECODE: '1',
    DJANGO_SETTINGS_MODULE: 'settings',
    DATABASE: `${folder}/database.sqlite`,
    DIST: resolve(DIST),
  };
  execFileSync(PYTHON, ['-m', 'django', 'migrate', '--run-syncdb'], { env });
  stop = startProgram(PYTHON, ['-m', 'django', 'runserver', '--noreload', address], { env });
  await untilServing(`${origin}/items`);
});

after(async () => {
  await stop?.();
  rmSync(folder, { recursive: true });
});

const items = async (query = '') => (await fetch(`${origin}/items?${query}`)).json();

const changedItems = async () =>
  Object.entries(await items()).filter(([, [note, urgent]]) => note || urgent);

/** Another user changes the database, and the timer polls. */
async function change(tab, query) {
  await items(query);
  await tab.evaluate(
    () =>
      new Promise((done, fail) => {
        const timer = document.querySelector('#live');
        timer.addEventListener('result', () => done());
        timer.addEventListener('tickerror', ({ error }) => fail(error));
        timer.refresh();
      }),
  );
}

/** The selector of the field that stands in a record's row now. */
const fieldOf = (tab, name, field) =>
  tab.evaluate(
    (name, field) => {
      const rows = [...document.querySelectorAll('#live tbody tr')];
      return `#${rows.find((row) => row.textContent.includes(name)).querySelector(`[name$=${field}]`).id}`;
    },
    name,
    field,
  );

async function typeFor(tab, name) {
  await tab.click(await fieldOf(tab, name, 'note'));
  await tab.type(`for ${name}`);
}

async function save(tab) {
  await Promise.all([tab.page.waitForNavigation(), tab.click('[name=_save]')]);
}

inBrowsers("Django's admin", { only: AUTOMATED }, (browser) => {
  for (const [page, path] of Object.entries(PAGES)) {
    async function open() {
      const prepare = (page) => page.setViewport({ width: 1200, height: 900 });
      const tab = await browser.visit(`${origin}/start?next=${path}`, { prepare });
      await tab.until(() => document.querySelector('#live').state === 'visible');
      return tab;
    }

    it(`shows records that come and go in the ${page}, and saves to the right one`, async () => {
      const tab = await open();
      await change(tab, 'add=Di');
      await change(tab, 'add=Ed&remove=Cy');
      const names = await tab.evaluate(() =>
        document.querySelector('#live tbody').textContent.match(/\b(Ann|Bob|Cy|Di|Ed)\b/g),
      );
      assert.deepEqual([...new Set(names)], ['Ed', 'Di', 'Bob', 'Ann']);
      await typeFor(tab, 'Di');
      await save(tab);
      assert.deepEqual(await changedItems(), [['Di', ['for Di', false]]]);
    });

    for (const query of ['add=Di', 'add=Di&remove=Ann', 'remove=Cy']) {
      it(`saves a draft in the ${page} to its own record after ${query}`, async () => {
        const tab = await open();
        await typeFor(tab, 'Bob');
        await change(tab, query);
        await save(tab);
        // A form that has waited names a deleted record. Django then refuses it, and shows the draft again.
        const isRefused = await tab.evaluate(() => Boolean(document.querySelector('.errornote')));
        if (isRefused) assert.match(query, /remove/);
        assert.deepEqual(await changedItems(), isRefused ? [] : [['Bob', ['for Bob', false]]]);
      });
    }

    it(`saves a split date in the ${page} to its own record after a record arrives`, async () => {
      const tab = await open();
      await tab.page.type(await fieldOf(tab, 'Bob', 'start_0'), '2030-01-15');
      await change(tab, 'add=Di');
      await tab.page.type(await fieldOf(tab, 'Bob', 'start_1'), '12:00');
      await save(tab);
      assert.deepEqual(await (await fetch(`${origin}/starts`)).json(), { Bob: 15 });
    });

    it(`ticks the focused box's own record in the ${page}, or none, after a record arrives`, async () => {
      const tab = await open();
      await tab.page.focus(await fieldOf(tab, 'Bob', 'urgent'));
      await change(tab, 'add=Di');
      const hasFocus = await tab.evaluate(() => document.activeElement.type === 'checkbox');
      await tab.press('Space');
      // With no focus the key scrolls the page, so a pointer could miss the button.
      await Promise.all([
        tab.page.waitForNavigation(),
        tab.page.$eval('[name=_save]', (button) => button.click()),
      ]);
      assert.deepEqual(await changedItems(), hasFocus ? [['Bob', ['', true]]] : []);
    });

    it(`saves a draft in the ${page} when a record arrives during the click on Save`, async () => {
      const tab = await open();
      await typeFor(tab, 'Bob');
      await tab.page.hover('[name=_save]');
      await tab.mouseDown();
      await change(tab, 'add=Di');
      await Promise.all([tab.page.waitForNavigation(), tab.mouseUp()]);
      assert.deepEqual(await changedItems(), [['Bob', ['for Bob', false]]]);
    });
  }
});
