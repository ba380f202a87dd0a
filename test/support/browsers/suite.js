import { after, afterEach, before, describe } from 'node:test';
import { BROWSERS } from './executables.js';
import { launchDesktop } from './desktop.js';
import { launchHeadless } from './headless.js';
import { startSite } from '../servers/site.js';

/**
 * Describes the same tests for each browser in BROWSERS, or those of them that are in `only`.
 * `define` gets an object that has `name` at once, and `site` and `open` once tests run.
 * Set `entersFrames` for tests that run code inside a frame of another site, `flags` for Chromium's
 * command line, and `prefs` for Firefox's settings.
 */
export function inBrowsers(
  title,
  { only = BROWSERS, desktop, entersFrames, folders = [], flags = [], prefs },
  define,
) {
  for (const name of BROWSERS.filter((each) => only.includes(each))) {
    describe(`${title} in ${name}`, () => {
      let browser;
      const context = {
        name,
        visit: (url, options) => browser.open(url, options),
        closeTabs: () => browser.closeTabs(),
        open: (markup, options) => browser.open(context.site.page(markup), options),
      };
      before(async () => {
        context.site = await startSite(...folders);
        // Puppeteer now and then loses track of a frame that has a process of its own.
        const isolation = entersFrames ? ['--disable-site-isolation-trials'] : [];
        browser = await (desktop || name === 'webkit'
          ? launchDesktop(name, context.site)
          : launchHeadless(name, [...isolation, ...flags], prefs));
      });
      afterEach(() => browser.closeTabs());
      after(async () => {
        await browser?.close();
        context.site.close();
      });
      define(context);
    });
  }
}

/** The browsers that can be asked for more than a tab switch: many tabs, routed requests. */
export const AUTOMATED = ['chromium', 'firefox'];
