// A browser in a real window with no automation attached, driven by keystrokes and the mouse.
// It is the only way to hide a WebKit tab, and to get real focus and prerendering.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { CHROMIUM_FLAGS, FIREFOX_PREFS, isRoot, requireBrowser } from './executables.js';
import { startDisplay } from './display.js';
import { completeTab } from './tab.js';
import { waitFor } from '../wait.js';

const ARGUMENTS = {
  chromium: (profile) => [
    ...CHROMIUM_FLAGS,
    `--user-data-dir=${profile}`,
    '--disable-gpu',
    '--test-type',
    '--password-store=basic',
    '--window-size=900,700',
  ],
  firefox(profile) {
    const lines = Object.entries(FIREFOX_PREFS).map(
      (pref) => `user_pref(${pref.map((part) => JSON.stringify(part))});`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    return ['--no-remote', '--profile', profile, '--width', '900', '--height', '700'];
  },
  webkit: () => ['--geometry=900x700'],
};

/** Runs functions in the page at `url`, which asks for them when opened with `?remote`. */
export function remoteEvaluator(site, url) {
  let waiting;
  let onReply;
  site.route(`${new URL(url).pathname}/orders`, async (request, response) => {
    const reply = await json(request);
    waiting = response;
    onReply?.(reply);
  });
  return async (action, ...args) => {
    await waitFor(() => waiting, `${url} asks for orders`, 60_000);
    let reply;
    onReply = (answer) => (reply = answer);
    waiting.end(`(${action})(...${JSON.stringify(args)})`);
    waiting = undefined;
    await waitFor(() => reply, `an answer to ${action}`);
    if (reply.error) throw new Error(reply.error);
    return reply.value;
  };
}

export async function launchDesktop(name, site) {
  const executable = requireBrowser(name);
  const display = await startDisplay();
  const { xdotool } = display;
  const stops = [];

  function startBrowser(url) {
    const profile = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
    const stop = display.run(executable, [...ARGUMENTS[name](profile), url], {
      HOME: profile,
      NO_AT_BRIDGE: '1',
      // Without an address the browser starts a bus, which leaves its process group and lives on.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      ...(isRoot && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' }),
    });
    stops.push(stop, () => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
  }

  /** Finds where the page is on the screen, by moving the mouse over it until it notices. */
  async function locatePage(evaluate, windowId) {
    await evaluate(() => {
      addEventListener('mousemove', ({ screenX, screenY, clientX, clientY }) => {
        window.pageCorner = [screenX - clientX, screenY - clientY];
      });
    });
    let step = 0;
    await waitFor(() => {
      xdotool('mousemove', '--window', windowId, 700 + (step++ % 20), 600);
      return evaluate(() => window.pageCorner);
    }, 'the page sees the mouse');
  }

  /**
   * MiniBrowser leaves the focus in its address bar. This click moves nothing within the page. Even
   * a page that has the focus may not get the next key, so Shift is pressed until it arrives.
   */
  async function refocusPage(evaluate, windowId) {
    await evaluate(() => {
      window.getsKeys = false;
      document.onmousedown = (event) => event.preventDefault();
      document.onkeyup = ({ key }) => void (window.getsKeys ||= key === 'Shift');
    });
    await waitFor(() => {
      xdotool('mousemove', '--window', windowId, 700, 600, 'click', 1, 'key', 'Shift_L');
      return evaluate(() => window.getsKeys && document.hasFocus());
    }, 'the page gets keys');
    await evaluate(() => (document.onmousedown = document.onkeyup = null));
  }

  return {
    /** Starts the browser anew for each page. */
    async open(url) {
      const evaluate = remoteEvaluator(site, url);
      startBrowser(`${url}?remote`);
      await waitFor(() => evaluate(() => document.readyState === 'complete' && !document.hidden));
      const windowId = await display.until('getactivewindow');
      await locatePage(evaluate, windowId);
      return completeTab({
        evaluate,
        async click(selector) {
          const point = await evaluate((selector) => {
            const { x, y, width, height } = document
              .querySelector(selector)
              .getBoundingClientRect();
            const [left, top] = window.pageCorner;
            return [left + x + width / 2, top + y + height / 2].map(Math.round);
          }, selector);
          xdotool('mousemove', ...point, 'click', 1);
        },
        type: (text) => xdotool('type', text),
        press: (key) =>
          xdotool('key', { Enter: 'Return', Space: 'space', Backspace: 'BackSpace' }[key] ?? key),
        async moveMouse(x, y) {
          const [left, top] = await evaluate(() => window.pageCorner);
          xdotool('mousemove', Math.round(left + x), Math.round(top + y));
        },
        mouseDown: () => xdotool('mousedown', 1),
        mouseUp: () => xdotool('mouseup', 1),
        scroll: (distance) => xdotool('click', '--repeat', 30, '--delay', 10, distance > 0 ? 5 : 4),
        leave: () => xdotool('key', 'ctrl+t'),
        async comeBack() {
          xdotool('key', 'ctrl+w');
          if (name === 'webkit') await refocusPage(evaluate, windowId);
        },
        minimise: () => xdotool('windowminimize', windowId),
        activate: () => xdotool('windowactivate', '--sync', windowId),
        async switchApplication() {
          stops.push(display.run('xmessage', ['-geometry', '+0+0', 'Another application']));
          const other = await display.until('search', '--onlyvisible', '--class', 'xmessage');
          xdotool('windowactivate', '--sync', other.split('\n').at(-1));
        },
      });
    },
    async closeTabs() {
      for (const stop of stops.splice(0)) await stop();
    },
    close: () => display.close(),
  };
}
