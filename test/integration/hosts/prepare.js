// Packs `dist` as it is, and installs the tarball beside what `npm run install:hosts` has installed.

import { mkdirSync, renameSync } from 'node:fs';
import { resolve } from 'node:path';
import { shell } from '../../support/shell.js';

mkdirSync('.cache', { recursive: true });
renameSync(
  shell('npm pack --silent --ignore-scripts').trim().split('\n').at(-1),
  '.cache/package.tgz',
);
for (const folder of ['demo/frameworks', 'test/integration/hosts']) {
  console.log(`Installing the tarball in ${folder}`);
  shell(`npm install --no-save --no-audit "${resolve('.cache/package.tgz')}"`, folder);
}
