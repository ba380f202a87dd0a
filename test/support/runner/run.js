// Runs the *.test.js files of some folders, or those of them that are named after the folders.
//
//   --lanes=N                 so many files run at the same time
//   --retry-alone             a file that fails runs once more at the end, with the machine to itself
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
const flags = rest.filter((each) => /^--(?!lanes=|retry-alone$|where-engines-differ$)/.test(each));
const lanes = Number(rest.findLast((each) => each.startsWith('--lanes='))?.split('=')[1] ?? 3);
const enginesOf = (file) =>
  BROWSERS.filter((engine) => !rest.includes('--where-engines-differ') || differsIn(engine, file));

/** Slow files start first, from the end of this list, so that no lane works alone at the end. */
const LONGEST = `releases apps page-visitor no-harm check sharing players page-work start types
  wordpress-blocks demo throttle page install live-frozen live movers`.split(/\s+/);

const rankOf = (file) => LONGEST.indexOf(basename(file, '.test.js'));
const weightOf = (file) => statSync(file).size * enginesOf(file).length;
const queue = folders
  .flatMap((folder) =>
    (named.length ? named : readdirSync(folder)).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith('.test.js'))
  .sort((one, other) => rankOf(other) - rankOf(one) || weightOf(other) - weightOf(one));

/** The last result of each file. */
const results = new Map();
const failedFiles = () => [...results.keys()].filter((file) => !results.get(file).hasPassed);

async function work(files) {
  const lane = new Lane();
  for (let file; (file = files.shift());) {
    const start = Date.now();
    const result = await lane.run(file, enginesOf(file), flags);
    results.set(file, result);
    console.log(`\n${file} took ${Math.round((Date.now() - start) / 1000)} s`);
    console.log(result.output.replace(/^ℹ \w+ [\d.]+\n/gm, '').trimEnd());
  }
  await lane.close();
}

function total(name) {
  const line = new RegExp(`^ℹ ${name} (\\d+)$`, 'm');
  return [...results.values()].reduce(
    (sum, { output }) => sum + Number(line.exec(output)?.[1] ?? 0),
    0,
  );
}

await Promise.all(Array.from({ length: lanes }, () => work(queue)));

// A test that counts frames gets too few while other lanes keep the machine busy.
const repeated = rest.includes('--retry-alone') ? failedFiles() : [];
await work([...repeated]);
for (const file of repeated) console.log(`Failed beside other files, and ran again alone: ${file}`);

const failed = failedFiles();
for (const file of failed) console.log(`Failed: ${file}`);
console.log(`${total('pass')} passed, ${Math.max(total('fail'), failed.length)} failed`);
process.exitCode = failed.length || !total('pass') ? 1 : 0;
