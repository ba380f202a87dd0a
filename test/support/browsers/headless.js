// Chromium and Firefox through Puppeteer, which unlike Playwright lets a tab be hidden.

import { once } from 'node:events';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, FIREFOX_PREFS, requireBrowser } from './executables.js';
import { completeTab } from './tab.js';

const PROTOCOL_TIMEOUT = 120_000;

/** Each new tab costs less without Chromium's experiments, and with no web pages in its toolbar. */
const PLAIN_CHROMIUM = [
  '--disable-field-trial-config',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
];

export function startBrowser({ name, args = [], prefs = {} }) {
  return puppeteer.launch({
    executablePath: requireBrowser(name),
    protocolTimeout: PROTOCOL_TIMEOUT,
    ...(name === 'firefox'
      ? { browser: 'firefox', extraPrefsFirefox: { ...FIREFOX_PREFS, ...prefs } }
      : { args: [...CHROMIUM_FLAGS, ...PLAIN_CHROMIUM, '--enable-unsafe-swiftshader', ...args] }),
  });
}

/** The runner keeps browsers open from file to file. This gets a new context in one of them. */
async function borrowBrowser(setUp) {
  process.send(setUp);
  const [{ endpoint, error }] = await once(process, 'message');
  if (error) throw new Error(error);
  const browser = await puppeteer.connect({
    browserWSEndpoint: endpoint,
    protocol: setUp.name === 'firefox' ? 'webDriverBiDi' : 'cdp',
    protocolTimeout: PROTOCOL_TIMEOUT,
  });
  const context = await browser.createBrowserContext();
  return { browser, context, close: () => context.close().finally(() => browser.disconnect()) };
}

async function ownBrowser(setUp) {
  const browser = await startBrowser(setUp);
  return { browser, context: browser.defaultBrowserContext(), close: () => browser.close() };
}

export async function launchHeadless(name, args = [], prefs = {}) {
  const setUp = name === 'firefox' ? { name, prefs } : { name, args };
  const { browser, context, close } = await (process.send ? borrowBrowser : ownBrowser)(setUp);
  const elsewhere = await context.newPage();
  const pages = [];

  return {
    /** `prepare` gets the Puppeteer page before it navigates. */
    async open(url, { prepare, background, window } = {}) {
      const page = await context.newPage(window ? { type: 'window' } : undefined);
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
    close,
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
