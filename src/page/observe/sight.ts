// What can be seen. This reads no layout, so it may be asked at any time.

import { parentOf } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { closedAncestorGates } from '../../throttle/observe/gates.js';
import type { Viewport } from './viewport.js';
import type { Visitor } from './visitor.js';

/** What is `kept` always counts as seen. What is `unknown` has not been measured yet. */
export type Sight = 'kept' | 'seen' | 'unknown' | 'unseen';

interface Sources {
  visitor: Visitor;
  viewport: Viewport;
  closedGates: Set<Element>;
  copied: WeakSet<object>;
}

export class Sights {
  #sources: Sources;
  #keptSelector = '';
  /** The answers so far. Working one out walks up the tree. */
  #kept = new WeakMap<Element, boolean>();
  #gates = new WeakMap<Node, Element[]>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** Call this when the exceptions, a gate or the DOM may have changed. */
  forget(except: string | undefined): void {
    this.#keptSelector = `[data-keep-running]${except ? `,${except}` : ''}`;
    this.#kept = new WeakMap();
    this.#gates = new WeakMap();
  }

  of(node: Node): Sight {
    const { visitor, viewport, copied } = this.#sources;
    const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : parentOf(node);
    if (!element) return 'seen';
    if (copied.has(element) || this.#isKept(element)) return 'kept';
    if (visitor.state !== 'present' || this.#closedAncestorGates(node).length) return 'unseen';
    const isNear = viewport.isNear(element);
    return isNear ? 'seen' : isNear === false ? 'unseen' : 'unknown';
  }

  /** That of the node which is most seen. */
  ofAny(nodes: Iterable<Node>): Sight | undefined {
    let most: Sight | undefined;
    for (const node of nodes) {
      const sight = this.of(node);
      if (sight === 'kept' || sight === 'seen') return sight;
      if (most !== 'unknown') most = sight;
    }
    return most;
  }

  /** Whether each is in a closed gate that has a `frame-interval` of its own. */
  areInThrottledGates(nodes: Iterable<Node>): boolean {
    for (const node of nodes)
      if (!this.#closedAncestorGates(node).some((gate) => gate.hasAttribute('frame-interval')))
        return false;
    return true;
  }

  #isKept(element: Element): boolean {
    let isKept = this.#kept.get(element);
    if (isKept === undefined) {
      const parent = parentOf(element);
      isKept =
        unclobbered(element).matches(this.#keptSelector) || (!!parent && this.#isKept(parent));
      this.#kept.set(element, isKept);
    }
    return isKept;
  }

  #closedAncestorGates(node: Node): Element[] {
    if (!this.#sources.closedGates.size) return [];
    if (!this.#gates.has(node)) this.#gates.set(node, closedAncestorGates(node));
    return this.#gates.get(node)!;
  }
}
