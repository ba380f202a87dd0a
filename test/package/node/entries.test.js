import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';

const EVENTS = [
  'PlayBlockedEvent',
  'ResultEvent',
  'StateChangeEvent',
  'TickErrorEvent',
  'TickEvent',
];
const MAIN = [
  ...EVENTS,
  'VisibilityController',
  'VisibilityGate',
  'VisibilityTimer',
  'VisibilityVideo',
];

const GATE = ['StateChangeEvent', 'VisibilityGate'];
const VIDEO = ['PlayBlockedEvent', 'StateChangeEvent', 'VisibilityVideo'];
const TIMER = [...EVENTS.slice(1), 'VisibilityTimer'];

/** What each entry exports. A name may be added here, but never taken away. */
const ENTRIES = {
  '': MAIN,
  '/gate': GATE,
  '/video': VIDEO,
  '/timer': TIMER,
  '/timer-lite': TIMER,
  '/throttle': [],
  '/dist/visibility-throttle.js': [],
  '/page': ['configurePage'],
  '/dist/visibility-page.js': [],
  '/check': ['checkPage', 'openCheck'],
  '/dist/visibility-check.js': [],
  '/controller': ['VisibilityController'],
  '/core': ['createPoller', 'createTimer', 'createVisibility', 'pageVisibility', 'whileVisible'],
  '/visibilityjs': [
    ...['afterPrerendering', 'change', 'default', 'every', 'hidden', 'isSupported'],
    ...['notPrerender', 'onVisible', 'state', 'stop', 'support', 'unbind'],
  ],
  '/fallback': [],
  '/testing': ['resetVisibility', 'setVisibility'],
  '/vue': [],
  '/svelte': [],
  '/dist/auto/visibility-elements.js': [],
  '/dist/visibility-elements.js': MAIN,
  '/dist/visibility-gate.js': GATE,
  '/dist/visibility-video.js': VIDEO,
  '/dist/visibility-timer.js': TIMER,
  '/dist/visibility-elements.iife.js': [],
  '/dist/visibility.iife.js': [],
};

/** Runs a module in a new process, which must exit by itself. */
const run = (code) =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', code], { timeout: 30_000 }),
  );

describe('on a server', () => {
  for (const [entry, names] of Object.entries(ENTRIES)) {
    it(`visibility-elements${entry} imports, exports its names and starts nothing`, () => {
      const code = `console.log(JSON.stringify(Object.keys(await import('visibility-elements${entry}'))))`;
      assert.deepEqual(run(code), names);
    });
  }

  it('every store is visible, and subscribing starts nothing', () => {
    const states = run(`
      import { createVisibility, pageVisibility } from 'visibility-elements/core';
      const states = [];
      for (const store of [pageVisibility, createVisibility({ watch: 'focus', idleAfter: '1h' })]) {
        store.subscribe((state) => states.push(state));
      }
      console.log(JSON.stringify(states));`);
    assert.deepEqual(states, ['visible', 'visible']);
  });

  it('require() gives the core and the testing entry as CommonJS', () => {
    const require = createRequire(import.meta.url);
    for (const entry of ['/core', '/testing']) {
      assert.match(require.resolve(`visibility-elements${entry}`), /dist.cjs/);
      assert.deepEqual(Object.keys(require(`visibility-elements${entry}`)).sort(), ENTRIES[entry]);
    }
  });

  it('require() gives the Visibility.js interface', () => {
    const Visibility = createRequire(import.meta.url)('visibility-elements/visibilityjs');
    assert.deepEqual(Object.keys(Visibility).sort(), ENTRIES['/visibilityjs']);
    assert.deepEqual([Visibility.isSupported(), Visibility.state()], [false, 'visible']);
  });
});

describe('a bundle', () => {
  const build = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: '.' },
      external: ['react'],
      format: 'esm',
      bundle: true,
      metafile: true,
      write: false,
    });
  const bundle = (contents) => build(contents).outputFiles[0].text;

  for (const entry of [
    'core',
    'visibilityjs',
    'fallback',
    'react',
    'testing',
    'controller',
    'throttle',
    'page',
  ]) {
    it(`of ${entry} holds no other package`, () => {
      const { metafile } = buildSync({
        entryPoints: [`visibility-elements/${entry}`],
        external: ['react'],
        bundle: true,
        metafile: true,
        write: false,
      });
      assert.deepEqual(
        Object.keys(metafile.inputs).filter((file) => !file.startsWith('dist/')),
        [],
      );
    });
  }

  for (const element of ['gate', 'video', 'timer']) {
    it(`of react/${element} holds that element alone, and no template engine`, () => {
      const [{ text }] = buildSync({
        entryPoints: [`visibility-elements/react/${element}`],
        external: ['react'],
        bundle: true,
        write: false,
      }).outputFiles;
      const found = text.match(/(?<=define\w*\(")[\w-]+|litHtmlVersions/g);
      assert.deepEqual(found, [`visibility-${element}`]);
    });
  }

  it('has the code of poll in every entry with a timer but the lite ones, and no dynamic import', () => {
    const FULL = ['', '/timer', '/react/timer', '/react/elements', '/dist/visibility-timer.js'];
    for (const entry of [...FULL, '/timer-lite', '/react/timer-lite']) {
      const code = bundle(`import 'visibility-elements${entry}';`);
      assert.deepEqual([entry, code.includes('data-poll-keep')], [entry, FULL.includes(entry)]);
      assert.doesNotMatch(code, /\bimport\(/);
    }
  });

  it('of no other entry than the page script holds the throttle, and nor does the autoloader', () => {
    const holders = readdirSync('dist', { recursive: true }).filter(
      (file) =>
        file.endsWith('.js') && readFileSync(`dist/${file}`, 'utf8').includes('getCurrentTexture'),
    );
    assert.deepEqual(holders.sort(), [
      'throttle/observe/canvases.js',
      'visibility-page.js',
      'visibility-throttle.js',
    ]);
    const { metafile } = build("import 'visibility-elements/react/elements';");
    assert.doesNotMatch(Object.keys(metafile.inputs).join(), /dist\/throttle/);
  });

  it('of the hooks for the page leaves out the viewport', () => {
    const holdsObserver = (hook) =>
      bundle(`export { ${hook} } from 'visibility-elements/react';`).includes(
        'IntersectionObserver',
      );
    assert.deepEqual(['usePageVisibility', 'useElementVisibility'].map(holdsObserver), [
      false,
      true,
    ]);
  });

  it("for a script tag leaves out Lit's template engine", () => {
    for (const file of ['visibility-elements.js', 'visibility-elements.iife.js']) {
      assert.deepEqual(readFileSync(`dist/${file}`, 'utf8').match(/\w+Versions/g), [
        'reactiveElementVersions',
      ]);
    }
  });
});
