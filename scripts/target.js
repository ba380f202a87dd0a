import { readFileSync } from 'node:fs';

/** The oldest browsers, as Browserslist writes them. */
export const OLDEST = readFileSync('.config/browserslist', 'utf8').trim().split('\n');

/** The same, as esbuild does. */
export const TARGET = OLDEST.map((browser) => browser.replace(' ', ''));

export const TERSER = {
  // An inlined function's closures would keep hold of its caller's variables, and so of removed elements.
  compress: { reduce_funcs: false, passes: 2 },
  ecma: 2020,
};
