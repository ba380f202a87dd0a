// Builds `dist/auto`. Vite would add its own loader of chunks, which is larger than ours.

import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { minify_sync as minify } from 'terser';
import { TARGET, TERSER } from './target.js';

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
    write: false,
  });
  mkdirSync('dist/auto', { recursive: true });
  for (const { path, text } of outputFiles) {
    writeFileSync(path, minify(text, { ...TERSER, module: true }).code);
  }
}
