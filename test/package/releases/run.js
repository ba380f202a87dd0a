// `npm run test:releases`: each earlier release's own unit and type tests, against today's source.
// The type tests use the tarball that `npm run test:hosts` has installed.

import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { CORRECTIONS, NEW_HELPERS } from './corrections.js';

const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' });

for (const [release, corrections] of Object.entries(CORRECTIONS)) {
  console.log(`\nThe tests of ${release}`);
  const folder = `.cache/tests-of-${release}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run(`git archive ${release} test | tar -x -C ${folder}`);
  cpSync('src', `${folder}/src`, { recursive: true });
  for (const file of NEW_HELPERS[release] ?? []) cpSync(`test/${file}`, `${folder}/test/${file}`);

  for (const { file, was, is } of corrections) {
    const path = `${folder}/test/${file}.test.js`;
    const text = readFileSync(path, 'utf8');
    if (!text.includes(was)) throw new Error(`${release} has no "${was}" in ${file}`);
    writeFileSync(path, text.replace(was, is));
  }
  const [unit, hosts] = existsSync(`${folder}/test/unit`)
    ? ['unit/*', 'integration/hosts']
    : ['{core,controller,gate,video,timer,poll,adapters}', 'hosts'];
  run(`web-test-runner --files "${folder}/test/${unit}/*.test.js"`);
  run(`node --test --test-reporter=spec ${folder}/test/${hosts}/types.test.js`);
}
