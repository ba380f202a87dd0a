import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync, transformSync } from 'esbuild';
import MagicString from 'magic-string';
import { minify_sync as minify } from 'terser';
import { defineConfig, type EnvironmentOptions, type LibraryFormats, type Plugin } from 'vite';
import { manual } from './demo/manual.js';
import { demoServer } from './demo/server.js';
import { TARGET, TERSER } from './scripts/target.js';

const ENTRIES = [
  'index',
  'gate/index',
  'video/index',
  'timer/index',
  'timer/lite',
  'throttle/index',
  'page/index',
  'check/index',
  'controller/index',
  'core/index',
  'adapters/visibilityjs',
  'adapters/fallback',
  'adapters/react',
  'adapters/react-elements',
  'adapters/react/gate',
  'adapters/react/video',
  'adapters/react/timer',
  'adapters/react/timer-lite',
  'adapters/testing',
];

/** The entries without Lit, which is an ES module only. */
const COMMON_ENTRIES = ['core/index', 'adapters/react', 'adapters/testing'];

/** The build leaves the check of types to `npm run typecheck`. */
const DECLARATIONS_ONLY = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck'];

const require = createRequire(import.meta.url);

async function node(...args: string[]): Promise<void> {
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) throw new Error(`${args[0]} failed.`);
}

/** One output file for each source file, so that a user's bundler keeps only what is used. */
const modules = (
  entries: string[],
  format: LibraryFormats,
  outDir: string,
): EnvironmentOptions => ({
  consumer: 'client',
  build: {
    outDir,
    emptyOutDir: true,
    minify: false,
    lib: {
      entry: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
      formats: [format],
      fileName: (_, name) => `${name}.js`,
    },
    rollupOptions: {
      external: ['@lit/reactive-element', 'react'],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        banner: ({ name }) => (name.startsWith('adapters/react') ? "'use client';" : ''),
      },
    },
  },
});

/** Lit has this at the top of each of its files. Once will do. */
const [LIT_NOTICE] = /\/\*\*\n \* @license[^]*?\*\//.exec(
  readFileSync('node_modules/@lit/reactive-element/reactive-element.js', 'utf8'),
)!;

/** One after the other, the two minifiers save more than either does. */
const minifier = (preamble: string): Plugin => ({
  name: 'esbuild-then-terser',
  renderChunk: {
    // After Vite has written the code for the oldest browsers.
    order: 'post',
    handler(code, _, { format }) {
      // Only when it bundles does esbuild also shorten declarations. That would wrap CommonJS.
      const [map, first] = buildSync({
        stdin: { contents: code },
        bundle: format !== 'cjs',
        format: format === 'cjs' ? undefined : 'esm',
        target: TARGET,
        minify: true,
        sourcemap: 'external',
        outfile: 'first.js',
        write: false,
      }).outputFiles;
      const second = minify(first.text, {
        ...TERSER,
        module: format === 'es',
        toplevel: true,
        format: { comments: false, preamble },
        sourceMap: { content: map.text },
      });
      return { code: second.code!, map: second.map as string };
    },
  },
});

function selfContained(entry: string, format: LibraryFormats, file: string): EnvironmentOptions {
  const holdsLit = !/^(adapters|throttle|page|check)\//.test(entry);
  return {
    consumer: 'client',
    build: {
      minify: false,
      rollupOptions: {
        input: `src/${entry}.ts`,
        // A classic script exports nothing, so it needs no global.
        preserveEntrySignatures: format === 'iife' ? false : 'strict',
        output: {
          format,
          entryFileNames: file,
          exports: format === 'iife' ? 'none' : 'named',
          plugins: [minifier(holdsLit ? LIT_NOTICE : '')],
        },
      },
    },
  };
}

const edited = (code: MagicString) => ({
  code: code.toString(),
  map: code.generateMap({ hires: 'boundary' }),
});

const bundledLit: Plugin = {
  name: 'bundled-lit',
  enforce: 'pre',
  apply: 'build',
  // This is Lit's build for browsers, and a script-tag file must also import on a server.
  transform(code, id) {
    if (!id.endsWith('/reactive-element.js')) return null;
    if (code.split('extends HTMLElement').length !== 2) {
      this.error('Lit no longer says "extends HTMLElement" exactly once.');
    }
    return edited(
      new MagicString(code).replace(
        'extends HTMLElement',
        'extends (globalThis.HTMLElement ?? Object)',
      ),
    );
  },
};

const compactStyles: Plugin = {
  name: 'compact-styles',
  apply: 'build',
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('css`')) return null;
    const compact = (_: string, styles: string): string =>
      `css\`${transformSync(styles, { loader: 'css', minify: true }).code.trim()}\``;
    return edited(new MagicString(code).replace(/\bcss`([^`]*)`/g, compact));
  },
};

const library = defineConfig({
  plugins: [bundledLit, compactStyles],
  build: { target: TARGET, emptyOutDir: false, modulePreload: false, sourcemap: true },
  environments: {
    client: modules(ENTRIES, 'es', 'dist'),
    common: modules(COMMON_ENTRIES, 'cjs', 'dist/cjs'),
    module: selfContained('index', 'es', 'visibility-elements.js'),
    gate: selfContained('gate/index', 'es', 'visibility-gate.js'),
    video: selfContained('video/index', 'es', 'visibility-video.js'),
    timer: selfContained('timer/index', 'es', 'visibility-timer.js'),
    classic: selfContained('index', 'iife', 'visibility-elements.iife.js'),
    throttle: selfContained('throttle/index', 'iife', 'visibility-throttle.js'),
    page: selfContained('page/index', 'iife', 'visibility-page.js'),
    check: selfContained('check/script', 'iife', 'visibility-check.js'),
    legacyModule: selfContained('adapters/visibilityjs', 'es', 'visibility.js'),
    legacyCommon: selfContained('adapters/visibilityjs', 'cjs', 'visibility.cjs'),
    legacyClassic: selfContained('adapters/visibilityjs-global', 'iife', 'visibility.iife.js'),
  },
  builder: {
    async buildApp(builder) {
      // The first empties `dist`.
      const [first, ...others] = Object.values(builder.environments);
      await builder.build(first);
      await Promise.all([
        node(require.resolve('typescript/bin/tsc'), ...DECLARATIONS_ONLY),
        ...others.map((environment) => builder.build(environment)),
      ]);
      await node('scripts/write-package-files.js');
    },
  },
});

const DEMO_PAGES = [
  'index.html',
  'demo/more.html',
  'demo/compare.html',
  'demo/compare/landing.html',
];

const demo = defineConfig({
  base: './',
  // A wrong address must be a 404, and not the demo's own page.
  appType: 'mpa',
  publicDir: false,
  plugins: [demoServer, manual],
  server: { host: '127.0.0.1' },
  optimizeDeps: { entries: DEMO_PAGES },
  build: { outDir: 'demo/dist', assetsInlineLimit: 0, rollupOptions: { input: DEMO_PAGES } },
});

export default defineConfig(({ command, mode }) =>
  command === 'serve' || mode === 'demo' ? demo : library,
);
