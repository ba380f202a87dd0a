// `npm run test:releases`: the unit and type tests of earlier releases, against today's source. The
// last release's unit tests run whole. Of an older one, only those run that no later release has
// unchanged. The type tests are slow, so those are also left out that `npm run test:hosts` has
// unchanged. They use the tarball that it has installed.

import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { CORRECTIONS, NEW_HELPERS } from './corrections.js';
import { withoutSeen } from './distinct.js';

const UNIT = /^(unit\/\w+|core|controller|gate|video|timer|poll|adapters)\/[^/]+\.test\.js$/;
const TYPES = /hosts\/types\.test\.js$/;

const run = (command) => execSync(command, { stdio: 'inherit' });

/** Returns the folder of the release's tests, which then stand beside today's source. */
function unpack(release) {
  const folder = `.cache/releases/${release}`;
  mkdirSync(folder, { recursive: true });
  run(`git archive ${release} test | tar -x -C ${folder}`);
  cpSync('src', `${folder}/src`, { recursive: true });
  const helper = NEW_HELPERS[release];
  if (helper) run(`git show ${helper.from}:${helper.file} > ${folder}/${helper.file}`);
  for (const { file, was, is } of CORRECTIONS[release]) {
    const path = `${folder}/test/${file}.test.js`;
    const text = readFileSync(path, 'utf8');
    if (!text.includes(was)) throw new Error(`${release} has no "${was}" in ${file}`);
    writeFileSync(path, text.replace(was, is));
  }
  return `${folder}/test`;
}

rmSync('.cache/releases', { recursive: true, force: true });
const seen = new Set();
const typeTests = [];
withoutSeen(readFileSync('test/integration/hosts/types.test.js', 'utf8'), seen);

for (const release of Object.keys(CORRECTIONS).reverse()) {
  const folder = unpack(release);
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    name.endsWith('.test.js'),
  );
  for (const file of files) {
    const path = `${folder}/${file}`;
    const isWanted = UNIT.test(file) || TYPES.test(file);
    const { text, left } = isWanted ? withoutSeen(readFileSync(path, 'utf8'), seen) : { left: 0 };
    if (!left) rmSync(path);
    else writeFileSync(path, text);
    if (left && TYPES.test(file)) typeTests.push(path);
  }
}

const unitTests = ['unit/*', '{core,controller,gate,video,timer,poll,adapters}'];
run(
  `web-test-runner --files ${unitTests.map((each) => `".cache/releases/*/test/${each}/*.test.js"`).join(' ')}`,
);
run(`node --test --test-concurrency=1 --test-reporter=spec ${typeTests.join(' ')}`);
