// Runs before `npm start`, which should work in a fresh clone and say little.

import { spawnSync } from 'node:child_process';

const npm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status;

if (npm('ls', 'ignore')) {
  console.log('Installing dependencies…');
  process.exitCode = npm('install --no-audit --no-fund --loglevel=error', 'inherit');
}
