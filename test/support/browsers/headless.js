// Chromium and Firefox through Puppeteer, which unlike Playwright lets a tab be hidden.

import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, FIREFOX_PREFS, requireBrowser } from './executables.js';
import { completeTab } from './tab.js';

export async function launchHeadless(name, args = [], prefs = {}) {
  const browser = await puppeteer.launch({
    executablePath: requireBrowser(name),
    protocolTimeout: 60_000,
    ...(name === 'firefox'
      ? { browser: 'firefox', extraPrefsFirefox: { ...FIREFOX_PREFS, ...prefs } }
      : { args: [...CHROMIUM_FLAGS, ...args] }),
  });
  const elsewhere = await browser.newPage();
  const pages = [];

  return {
    /** `prepare` gets the Puppeteer page before it navigates. */
    async open(url, { prepare, background, window } = {}) {
      const page = await browser.newPage(window ? { type: 'window' } : undefined);
      pages.push(page);
      await prepare?.(page);
      if (background) await elsewhere.bringToFront();
      await page.goto(url);
      return completeTab({
        page,
        evaluate: await evaluatorOf(page, name),
        click: (selector) => page.click(selector),
        type: (text) => page.keyboard.type(text),
        press: (key) => page.keyboard.press(key === 'Space' ? ' ' : key),
        moveMouse: (x, y) => page.mouse.move(x, y),
        mouseDown: () => page.mouse.down(),
        mouseUp: () => page.mouse.up(),
        scroll: (deltaY) => page.mouse.wheel({ deltaY }),
        leave: () => elsewhere.bringToFront(),
        comeBack: () => page.bringToFront(),
      });
    },
    async closeTabs() {
      for (const page of pages.splice(0)) if (!page.isClosed()) await page.close();
    },
    version: () => browser.version(),
    close: () => browser.close(),
  };
}

/** Puppeteer's own `evaluate` counts as a click by the user, which would allow autoplay. */
async function evaluatorOf(page, name) {
  if (name === 'firefox') return (action, ...args) => page.evaluate(action, ...args);
  const session = await page.createCDPSession();
  return async (action, ...args) => {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression: `(${action})(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  };
}
