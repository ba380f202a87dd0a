// Runs before the tests: installs Chromium if there is none.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser, isRoot, requireBrowser } from './executables.js';

if (!findBrowser('chromium')) {
  const command =
    isRoot && existsSync('/etc/debian_version')
      ? 'apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core'
      : 'npx playwright install chromium';
  console.log(`No Chromium in CHROMIUM_PATH, PATH or Playwright's cache. Running: ${command}`);
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
console.log(`Testing with ${requireBrowser('chromium')}`);
