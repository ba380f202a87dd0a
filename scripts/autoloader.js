// Builds `dist/auto`. Vite would add its own loader of chunks, which is larger than ours.

import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { minify_sync as minify } from 'terser';
import { TARGET, TERSER } from './target.js';

/**
 * A router may bring the first gate, and its event comes before the gate's code can. So this goes
 * into the autoloader itself. An `import` would keep that from working as a classic script.
 */
const routerCode = () =>
  buildSync({
    stdin: {
      contents: "import { followRouters } from './routers.ts'; followRouters();",
      resolveDir: 'src/gate/templates',
    },
    target: TARGET,
    format: 'iife',
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text;

export function writeAutoloader() {
  const { outputFiles } = buildSync({
    entryPoints: { 'visibility-elements': 'src/adapters/autoloader.ts' },
    outdir: 'dist/auto',
    // A hash in each name keeps a cache from mixing two releases.
    chunkNames: 'part-[hash]',
    target: TARGET,
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    legalComments: 'eof',
    sourcemap: 'external',
    write: false,
  });
  mkdirSync('dist/auto', { recursive: true });
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  for (const [path, text] of texts) {
    if (path.endsWith('.map')) continue;
    // At the end, so that the map of what comes before it still holds.
    const whole = path.endsWith('visibility-elements.js') ? text + routerCode() : text;
    const sourceMap = {
      content: texts.get(`${path}.map`),
      url: `${basename(path)}.map`,
      includeSources: true,
    };
    const { code, map } = minify(whole, { ...TERSER, module: true, sourceMap });
    writeFileSync(path, code);
    writeFileSync(`${path}.map`, map);
  }
}
