// The document and its shadow roots. Neither an observer nor a search sees from one into another.

export type Tree = Document | ShadowRoot;

/** A search takes a look at every element, so its result serves for this many milliseconds. */
const FRESH_FOR = 5000;

let trees: Tree[] = [];
let freshUntil = 0;

function search(tree: Tree): void {
  trees.push(tree);
  for (const { shadowRoot } of tree.querySelectorAll('*')) if (shadowRoot?.host) search(shadowRoot);
}

const isFresh = (): boolean => performance.now() < freshUntil;

export function treesOfPage(): Tree[] {
  if (!isFresh()) {
    trees = [];
    search(document);
    // The parser may bring more, and tells nobody.
    freshUntil = document.readyState === 'loading' ? 0 : performance.now() + FRESH_FOR;
  }
  return trees;
}

/** For a root that a script has made since the search. */
export const addTree = (root: Tree): unknown => isFresh() && trees.push(root);
