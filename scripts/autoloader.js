// Builds `dist/auto`. Vite would add its own loader of chunks, which is larger than ours.

import { buildSync } from 'esbuild';
import { TARGET } from './target.js';

export function writeAutoloader() {
  buildSync({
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
  });
}
