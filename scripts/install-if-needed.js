// Runs before `npm start`, which should work in a fresh clone and say little.

import { spawnSync } from 'node:child_process';

const npm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status;

if (npm('ls', 'ignore')) {
  console.log('Installing dependencies…');
  // The demo runs from the source, so it need not wait for the build.
  process.exitCode = npm(
    'install --ignore-scripts --no-audit --no-fund --loglevel=error',
    'inherit',
  );
}
