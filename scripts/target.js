import { readFileSync } from 'node:fs';

/** The oldest browsers, as Browserslist writes them. */
export const OLDEST = readFileSync('.config/browserslist', 'utf8').trim().split('\n');

/** The same, as esbuild does. */
export const TARGET = OLDEST.map((browser) => browser.replace(' ', ''));
