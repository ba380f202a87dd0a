import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { launchHeadless } from '../../support/browsers/headless.js';
import { shell } from '../../support/shell.js';
import { waitFor } from '../../support/wait.js';

const clone = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
after(() => rmSync(clone, { recursive: true, maxRetries: 3 }));

it('npm start serves the demo from a fresh clone', async (test) => {
  shell(`git clone --quiet . "${clone}"`);
  const env = { ...process.env, NO_COLOR: '1' };
  const server = spawn('npm', ['start'], { cwd: clone, env, detached: true });
  test.after(() => process.kill(-server.pid));
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  const [url] = await waitFor(
    () => /http:\/\/127\.0\.0\.1:\d+/.exec(output),
    'an address',
    600_000,
  );

  assert.doesNotMatch(output, /UNMET|npm (warn|error)/);

  const browser = await launchHeadless('chromium');
  test.after(() => browser.close());
  const tab = await browser.open(url);
  await tab.until(() => document.querySelector('#our-ticks')?.getAttribute('d'));
});
