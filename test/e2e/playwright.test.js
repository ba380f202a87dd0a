import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chromium } from 'playwright';
import { resetVisibility, setVisibility } from 'visibility-elements/testing';
import { CHROMIUM_FLAGS, requireBrowser } from '../support/browsers/executables.js';
import { MODULE, startSite } from '../support/servers/site.js';

it("the testing entry works through Playwright's page.evaluate", async (test) => {
  const site = await startSite();
  test.after(site.close);
  const executablePath = requireBrowser('chromium');
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  test.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(
    site.page(`${MODULE}<visibility-gate><p>Here</p><p slot="hidden">Away</p></visibility-gate>`),
  );
  const shown = () => page.locator('p:visible').allTextContents();

  await page.evaluate(setVisibility, 'hidden');
  assert.deepEqual(await shown(), ['Away']);
  await page.evaluate(resetVisibility);
  assert.deepEqual(await shown(), ['Here']);
});
