// React and Vue do not mark the children that they may change, so static ones cannot be told from
// the rest beforehand. We change their lists, but override the parent's DOM methods to hear when the
// framework reaches for one. Then every list is put back as the framework left it, for good.

import { parentOf, remove } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { put } from './arrange.js';
import { memoized } from '../snapshot/memo.js';
import type { Snapshot } from '../snapshot/snapshot.js';

const isReacts = (node: Node): boolean =>
  Object.keys(node).some((key) => key.startsWith('__reactFiber$'));

/** To look for a member of a form searches its fields, so each element is asked once an update. */
const isInVue: (node: Node) => boolean = memoized((node) => {
  const parent = parentOf(node);
  return '__vue_app__' in node || (parent !== undefined && isInVue(parent));
});

export class FrameworkLists {
  /** The framework has taken its children back, and keeps them. */
  takenBack = false;
  #onTakeBack: () => void;
  /** The parents that we have changed, each with the children that its framework believes it has. */
  #lists = new Map<Node, Set<Node>>();
  /** Removed children, each with a parent of its own in which the framework can go on working. */
  #parked = new Map<Node, DocumentFragment>();
  #observer: MutationObserver | undefined;

  constructor(onTakeBack: () => void) {
    this.#onTakeBack = onTakeBack;
  }

  /** Call this before adding to a parent's children, or moving or removing one. */
  beforeChange({ node: parent, isFromPage }: Snapshot): void {
    if (!isFromPage || this.#lists.has(parent) || !(isReacts(parent) || isInVue(parent))) return;
    this.#lists.set(parent, new Set(unclobbered(parent).childNodes));
    const giveBackFirst =
      (method: 'insertBefore' | 'appendChild') =>
      (node: Node, before: Node | null): Node => {
        this.#giveBack();
        return unclobbered(parent)[method](node, before);
      };
    Object.assign(parent, {
      insertBefore: giveBackFirst('insertBefore'),
      appendChild: giveBackFirst('appendChild'),
      // The framework may remove a child that we removed already. That is no conflict.
      removeChild: (node: Node): Node => {
        this.#lists.get(parent)!.delete(node);
        if (!this.#parked.delete(node)) remove(node);
        return node;
      },
    });
  }

  remove(node: Node): void {
    if (!this.#lists.get(unclobbered(node).parentNode!)?.has(node)) return remove(node);
    const parking = new DocumentFragment();
    parking.append(node);
    this.#parked.set(node, parking);
    (this.#observer ??= new MutationObserver(() => this.#giveBack())).observe(parking, {
      childList: true,
    });
  }

  #giveBack(): void {
    this.takenBack = true;
    this.#observer?.disconnect();
    const lists = [...this.#lists].map(([parent, theirs]) => {
      const kept = [...theirs].filter(
        (node) => this.#parked.has(node) || unclobbered(node).isConnected,
      );
      return { parent, theirs, kept };
    });
    for (const { parent, theirs, kept } of lists) {
      for (const method of ['insertBefore', 'appendChild', 'removeChild']) {
        Reflect.deleteProperty(parent, method);
      }
      for (const node of [...unclobbered(parent).childNodes]) if (!theirs.has(node)) remove(node);
      let next: Node | null = unclobbered(parent).firstChild;
      for (const node of kept) {
        if (node === next) next = unclobbered(node).nextSibling;
        else put(this.#parked.get(node) ?? node, parent, next);
      }
    }
    this.#lists.clear();
    this.#parked.clear();
    this.#onTakeBack();
  }
}
