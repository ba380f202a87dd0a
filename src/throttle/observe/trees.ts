// The document and its shadow roots. Neither an observer nor a search sees from one into another.

import { Budget } from '../budget.js';
import { wrapMethods } from './wrap.js';

export type Tree = Document | ShadowRoot;

/** A search looks at every element, so its result serves for at least this long. */
const FRESH_MS = 5000;

/** The share of the time that one kind of search may take. */
export const SEARCH_SHARE = 1 / 400;

export class Trees {
  /** Changes with the answer of `all`. */
  version = 0;
  /** Each is called once for each tree. One that a script has just attached is still empty. */
  readonly onNew: ((tree: Tree, isEmpty: boolean) => void)[] = [];
  #all: Tree[] = [];
  #known = new WeakSet<Tree>();
  #freshUntil = 0;
  #budget = new Budget(SEARCH_SHARE);

  constructor() {
    wrapMethods<Element, Tree>('Element', /^attachShadow$/, (_, __, root) => {
      this.#announce(root, true);
      // Otherwise the next search finds it, and a root that has left the page is not kept in memory.
      if (!this.#isFresh()) return;
      this.#all.push(root);
      this.version++;
    });
  }

  all(): Tree[] {
    if (this.#isFresh()) return this.#all;
    this.#budget.spend(() => {
      this.#all = [];
      this.#search(document);
    });
    this.version++;
    // The parser may bring more, and tells nobody.
    const freshFor = document.readyState === 'loading' ? 0 : FRESH_MS;
    this.#freshUntil = performance.now() + Math.max(freshFor, this.#budget.wait);
    return this.#all;
  }

  find<Found extends Element>(selector: string): Found[] {
    return this.all().flatMap((tree) => [...tree.querySelectorAll<Found>(selector)]);
  }

  #isFresh(): boolean {
    return performance.now() < this.#freshUntil;
  }

  #search(tree: Tree): void {
    this.#all.push(tree);
    this.#announce(tree, false);
    const walker = document.createTreeWalker(tree, NodeFilter.SHOW_ELEMENT);
    for (let node; (node = walker.nextNode());) {
      const { shadowRoot } = node as Element;
      if (shadowRoot?.host) this.#search(shadowRoot);
    }
  }

  #announce(tree: Tree, isEmpty: boolean): void {
    if (this.#known.has(tree)) return;
    this.#known.add(tree);
    for (const listener of this.onNew) listener(tree, isEmpty);
  }
}
