// React and Vue do not mark the children that they may change, so static ones cannot be told from
// the rest beforehand. Their lists are borrowed, and given back as soon as they reach for one.

import { pathOf, remove } from '../../core/dom/tree.js';
import { plain } from '../../core/dom/plain.js';
import { put } from './arrange.js';
import type { Served } from './served.js';

const isReacts = (node: Node): boolean =>
  Object.keys(node).some((key) => key.startsWith('__reactFiber$'));

const isInVue = (node: Node): boolean => pathOf(node).some((outer) => '__vue_app__' in outer);

export class Loan {
  /** The framework has taken its children back, and keeps them. */
  ended = false;
  #onEnd: () => void;
  /** The borrowed parents, each with the children that its framework believes it has. */
  #lists = new Map<Node, Set<Node>>();
  /** Removed children, each with a parent of its own in which the framework can go on working. */
  #parked = new Map<Node, DocumentFragment>();
  #observer: MutationObserver | undefined;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** Call this before adding to a parent's children, or moving or removing one. */
  borrow({ node: parent, original }: Served): void {
    if (!original || this.#lists.has(parent) || !(isReacts(parent) || isInVue(parent))) return;
    this.#lists.set(parent, new Set(plain(parent).childNodes));
    const endFirst =
      (method: 'insertBefore' | 'appendChild') =>
      (node: Node, before: Node | null): Node => {
        this.#end();
        return plain(parent)[method](node, before);
      };
    Object.assign(parent, {
      insertBefore: endFirst('insertBefore'),
      appendChild: endFirst('appendChild'),
      // That a child is gone is something that both can have.
      removeChild: (node: Node): Node => {
        this.#lists.get(parent)!.delete(node);
        if (!this.#parked.delete(node)) remove(node);
        return node;
      },
    });
  }

  remove(node: Node): void {
    if (!this.#lists.get(plain(node).parentNode!)?.has(node)) return remove(node);
    const parking = new DocumentFragment();
    parking.append(node);
    this.#parked.set(node, parking);
    (this.#observer ??= new MutationObserver(() => this.#end())).observe(parking, {
      childList: true,
    });
  }

  #end(): void {
    this.ended = true;
    this.#observer?.disconnect();
    const lists = [...this.#lists].map(([parent, theirs]) => {
      const kept = [...theirs].filter((node) => this.#parked.has(node) || plain(node).isConnected);
      return { parent, theirs, kept };
    });
    for (const { parent, theirs, kept } of lists) {
      for (const method of ['insertBefore', 'appendChild', 'removeChild']) {
        Reflect.deleteProperty(parent, method);
      }
      for (const node of [...plain(parent).childNodes]) if (!theirs.has(node)) remove(node);
      let next: Node | null = plain(parent).firstChild;
      for (const node of kept) {
        if (node === next) next = plain(node).nextSibling;
        else put(this.#parked.get(node) ?? node, parent, next);
      }
    }
    this.#lists.clear();
    this.#parked.clear();
    this.#onEnd();
  }
}
