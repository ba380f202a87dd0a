import { treesOfPage } from '../throttle/trees.js';

/** Searches the document and its shadow roots. */
export const findAll = <Kind extends Element>(selector: string): Kind[] =>
  treesOfPage()
    .flatMap((tree) => [...tree.querySelectorAll<Kind>(selector)])
    .filter(({ isConnected }) => isConnected);
