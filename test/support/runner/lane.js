import { fork } from 'node:child_process';
import { once } from 'node:events';
import { startBrowser } from '../browsers/headless.js';

/** A file that fails may leave a server open, and so never end. */
const MAX_FILE_MS = 20 * 60_000;

/** Few files ask for flags or preferences, and an open browser costs CPU even with no tab. */
const hasOwnSettings = ({ args = [], prefs = {} }) => args.length || Object.keys(prefs).length;

/**
 * Runs test files one after another, and keeps their browsers open in between. Files that run at the
 * same time need a lane each, because their tabs would hide one another.
 */
export class Lane {
  /** One for each engine and set of flags that a file has asked for. */
  #browsers = new Map();

  /** Resolves with what the file printed, and whether it passed. */
  async run(file, engines, flags) {
    const child = fork(file, {
      execArgv: ['--test-reporter=spec', ...flags],
      env: { ...process.env, BROWSERS: engines.join() },
      silent: true,
      timeout: MAX_FILE_MS,
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    child.on('message', (setUp) =>
      this.#browserFor(setUp).then(
        (browser) => child.send({ endpoint: browser.wsEndpoint() }),
        ({ message }) => child.send({ error: message }),
      ),
    );
    const [code] = await once(child, 'close');
    const hasPassed = code === 0;
    // A failure may have left a browser with open tabs, or with a dialog.
    await this.#closeWhere((setUp) => !hasPassed || hasOwnSettings(setUp));
    return { output, hasPassed };
  }

  close() {
    return this.#closeWhere(() => true);
  }

  async #closeWhere(isDone) {
    for (const [key, browser] of this.#browsers) {
      if (!isDone(JSON.parse(key))) continue;
      await end(browser);
      this.#browsers.delete(key);
    }
  }

  async #browserFor(setUp) {
    const key = JSON.stringify(setUp);
    if (!this.#browsers.has(key)) {
      const browser = await startBrowser(setUp);
      // Firefox serves one client at a time.
      await browser.disconnect();
      this.#browsers.set(key, browser);
    }
    return this.#browsers.get(key);
  }
}

/** Puppeteer starts a browser in a process group of its own, and removes its profile on exit. */
async function end(browser) {
  const child = browser.process();
  if (child.exitCode !== null || child.signalCode) return;
  const exited = once(child, 'exit');
  process.kill(-child.pid, 'SIGKILL');
  await exited;
}
