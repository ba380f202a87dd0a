// `npm run size`. The bundles are made here, as size-limit's own bundling reports a few bytes less
// than a user's build would have.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

function bundle(name, contents) {
  const outfile = resolve(`.cache/size/${name}.js`);
  buildSync({
    stdin: { contents, resolveDir: '.' },
    external: ['react'],
    bundle: true,
    minify: true,
    format: 'esm',
    outfile,
  });
  return { name, path: outfile };
}

const ours = (name, names, entry) =>
  bundle(name, `export ${names} from 'visibility-elements/${entry}';`);

const file = (name) => ({ name, path: resolve('dist', name) });

/** What the autoloader fetches for a timer with no `poll`: itself, that part, and what that imports. */
function autoloadedTimer() {
  const read = (name) => readFileSync(`dist/auto/${name}`, 'utf8');
  const namesIn = (name, pattern) => [...read(name).matchAll(pattern)].map(([, found]) => found);
  const loader = 'visibility-elements.js';
  const parts = namesIn(loader, /import\("\.\/(.*?)"/g);
  const files = new Set(parts.filter((part) => read(part).includes('"visibility-timer",')));
  if (files.size !== 1) throw new Error("The autoloader's timer was not found.");
  for (const name of files.add(loader)) {
    for (const part of namesIn(name, /(?:from|import)"\.\/(.*?)"/g)) files.add(part);
  }
  return { name: 'autoloaded timer', path: [...files].map((name) => resolve('dist/auto', name)) };
}

const peer = (name) => bundle(name, `export { default } from '${name}';`);

// Each limit is at or just above today's size, so that growth is a decision.
export default [
  { ...file('visibility-elements.js'), limit: '54300 B' },
  { ...file('visibility-gate.js'), limit: '21500 B' },
  { ...file('visibility-video.js'), limit: '19400 B' },
  { ...file('visibility-timer.js'), limit: '35200 B' },
  { ...file('visibility-throttle.js'), limit: '4600 B' },
  { ...file('visibility-page.js'), limit: '15400 B' },
  { ...file('visibility-check.js'), limit: '9700 B' },
  { ...file('auto/visibility-elements.js'), limit: '1150 B' },
  { ...ours('gate, with Lit', '*', 'gate'), limit: '22300 B' },
  { ...ours('react/timer, with Lit', '*', 'react/timer'), limit: '37200 B' },
  { ...ours('timer-lite, with Lit', '*', 'timer-lite'), limit: '17600 B' },
  { ...ours('react/timer-lite, with Lit', '*', 'react/timer-lite'), limit: '18200 B' },
  { ...autoloadedTimer(), limit: '20300 B' },
  { ...ours('pageVisibility', '{ pageVisibility }', 'core'), limit: '550 B' },
  { ...ours('createPoller', '{ createPoller }', 'core'), limit: '7200 B' },
  ours('createTimer', '{ createTimer }', 'core'),
  ours('whileVisible', '{ whileVisible }', 'core'),
  { ...ours('usePageState', '{ usePageState }', 'react'), limit: '700 B' },
  { ...ours('usePageVisibility', '{ usePageVisibility }', 'react'), limit: '3900 B' },
  { ...ours('useElementVisibility', '{ useElementVisibility }', 'react'), limit: '7150 B' },
  { ...ours('our visibilityjs', '{ default }', 'visibilityjs'), limit: '2400 B' },
  peer('visibilityjs'),
  peer('ifvisible.js'),
].map((check) => ({ ...check, gzip: true }));
