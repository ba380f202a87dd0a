import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chromium } from 'playwright';
import { expect } from 'playwright/test';
import { resetVisibility, setVisibility } from 'visibility-elements/testing';
import { CHROMIUM_FLAGS, requireBrowser } from '../support/browsers/executables.js';
import { IMAGES, SPIN } from '../support/pages/check.js';
import { MODULE, startSite } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';

async function openPage(test) {
  const site = await startSite('dist');
  test.after(site.close);
  const executablePath = requireBrowser('chromium');
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  test.after(() => browser.close());
  return { site, page: await browser.newPage() };
}

it("the manual's recipe fails a build only if something runs while the visitor is away", async (test) => {
  const { site, page } = await openPage(test);
  const code = snippet('check-playwright').replace('node_modules/visibility-elements/', '');
  const recipe = new Function('page', 'expect', `return (async () => { ${code} })()`);
  const start = `${snippet('check')}${SPIN}<p class="spin">+</p>`;
  await page.goto(site.page(start));
  await recipe(page, expect);
  await page.goto(site.page(`${start}<img src="${IMAGES}/moving.gif">`));
  await assert.rejects(recipe(page, expect), /img: No script can pause/);
});

it("the testing entry works through Playwright's page.evaluate", async (test) => {
  const { site, page } = await openPage(test);
  await page.goto(
    site.page(`${MODULE}<visibility-gate><p>Here</p><p slot="hidden">Away</p></visibility-gate>`),
  );
  const shown = () => page.locator('p:visible').allTextContents();

  await page.evaluate(setVisibility, 'hidden');
  assert.deepEqual(await shown(), ['Away']);
  await page.evaluate(resetVisibility);
  assert.deepEqual(await shown(), ['Here']);
});
