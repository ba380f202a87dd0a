import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

let bundles = 0;

/** Bundles a script against this folder's packages, and returns the tags that load it. */
export function serveBundle(site, contents, format = 'esm', mode = 'production') {
  const name = `/bundle-${bundles++}`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: import.meta.dirname },
    loader: { '.png': 'dataurl', '.svg': 'dataurl' },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    alias: {
      'visibility-elements/core': resolve('dist/core/index.js'),
      'visibility-elements/react': resolve('dist/adapters/react.js'),
      react: resolve(import.meta.dirname, 'node_modules/react'),
    },
    // Fake timers ask for this only in Node.
    external: ['util'],
    jsx: 'automatic',
    format,
    outfile: `${name}.js`,
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  const [script, styles] = outputFiles.map(({ text }) => text);
  return `<link rel="stylesheet" href="${site.file(`${name}.css`, 'text/css', styles ?? '')}">
    <script ${format === 'esm' ? 'type="module"' : ''} src="${site.file(`${name}.js`, 'text/javascript', script)}"></script>`;
}
