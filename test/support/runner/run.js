// Runs the *.test.js files of one folder, or those of them that are named after it. Node 20's
// runner takes no patterns. Arguments that begin with `--` are the runner's.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ...rest] = process.argv.slice(2);
const flags = rest.filter((each) => each.startsWith('--'));
const named = rest.filter((each) => !flags.includes(each)).map((name) => `${name}.test.js`);
const files = named.length
  ? named
  : readdirSync(folder).filter((file) => file.endsWith('.test.js'));
const paths = files.map((file) => join(folder, file));
const args = ['--test', '--test-concurrency=2', '--test-reporter=spec', ...flags, ...paths];
process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
