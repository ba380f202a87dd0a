// Runs the *.test.js files of some folders, or those of them that are named after the folders.
//
//   --lanes=N                 so many files run at the same time
//   --where-engines-differ    see engines.js
//
// Any other argument that begins with `--` is for Node's test runner.

import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BROWSERS } from '../browsers/executables.js';
import { differsIn } from './engines.js';
import { Lane } from './lane.js';

const folders = process.argv.slice(2).filter((each) => each.startsWith('test/'));
const rest = process.argv.slice(2 + folders.length);
const named = rest.filter((each) => !each.startsWith('--')).map((name) => `${name}.test.js`);
const flags = rest.filter((each) => /^--(?!lanes=|where-engines-differ$)/.test(each));
const lanes = Number(rest.findLast((each) => each.startsWith('--lanes='))?.split('=')[1] ?? 3);
const enginesOf = (file) =>
  BROWSERS.filter((engine) => !rest.includes('--where-engines-differ') || differsIn(engine, file));

/** These take minutes, the longest last. They start first, so that no lane works alone at the end. */
const LONGEST = ['pasted', 'install', 'throttle', 'check', 'sharing', 'live', 'page', 'movers'];

const rankOf = (file) => LONGEST.indexOf(basename(file, '.test.js'));
const weightOf = (file) => statSync(file).size * enginesOf(file).length;
const queue = folders
  .flatMap((folder) =>
    (named.length ? named : readdirSync(folder)).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith('.test.js'))
  .sort((one, other) => rankOf(other) - rankOf(one) || weightOf(other) - weightOf(one));

const counts = { pass: 0, fail: 0 };
const failedFiles = [];

async function work(lane) {
  for (let file; (file = queue.shift());) {
    const start = Date.now();
    const { output, hasPassed } = await lane.run(file, enginesOf(file), flags);
    for (const [, name, count] of output.matchAll(/^ℹ (pass|fail) (\d+)$/gm))
      counts[name] += Number(count);
    if (!hasPassed) failedFiles.push(file);
    console.log(`\n${file} took ${Math.round((Date.now() - start) / 1000)} s`);
    console.log(output.replace(/^ℹ \w+ [\d.]+\n/gm, '').trimEnd());
  }
  await lane.close();
}

await Promise.all(Array.from({ length: lanes }, () => work(new Lane())));
for (const file of failedFiles) console.log(`Failed: ${file}`);
console.log(`${counts.pass} passed, ${Math.max(counts.fail, failedFiles.length)} failed`);
process.exitCode = failedFiles.length || !counts.pass ? 1 : 0;
