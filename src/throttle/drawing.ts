// Finds out what one callback draws on.

type Tree = Document | ShadowRoot;

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

/** What the callback that is being watched has drawn on so far. */
export let drawnOn: Set<Node> | undefined;

/** All the callbacks of one frame share one search for shadow roots. */
let found: { time: number; trees: Tree[] } | undefined;

export const forgetTrees = (): void => (found = undefined);

/** A tree and the open shadow roots in it. An observer does not see from one into another. */
export function treesOfPage(tree: Tree, trees: Tree[] = []): Tree[] {
  trees.push(tree);
  for (const { shadowRoot } of tree.querySelectorAll('*')) {
    if (shadowRoot?.host) treesOfPage(shadowRoot, trees);
  }
  return trees;
}

/** Returns a function that ends the watch, and gives the nodes in the page that were drawn on. */
export function watchDrawing(time: number): () => Node[] {
  const nodes = (drawnOn = new Set());
  // A node that is added to a gate is inside it, although the gate itself is not.
  const note = (records: MutationRecord[]): void =>
    records.forEach(({ addedNodes, target }) => nodes.add(addedNodes[0] ?? target));
  const observer = new MutationObserver(note);
  if (found?.time !== time) found = { time, trees: treesOfPage(document) };
  for (const tree of found.trees) observer.observe(tree, CHANGES);
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
    drawnOn = undefined;
    return [...nodes].filter((node) => node?.isConnected);
  };
}
