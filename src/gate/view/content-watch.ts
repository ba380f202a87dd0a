import { listen } from '../../core/dom/listen.js';
import { awaitsDefinition, onDefined } from '../../core/dom/on-defined.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { findIn } from '../../core/dom/tree.js';

export interface ContentListener {
  mutated(records: MutationRecord[]): void;
  /** These nodes have loaded, been defined or begun an animation. */
  started(nodes: Iterable<Node>): void;
}

/** Hears of what happens in a closed gate, also inside the open shadow roots of its content. */
export class ContentWatch {
  #gate: Element;
  #listener: ContentListener;
  #observer: MutationObserver;
  /** Each tree that is watched and each tag that is awaited, with the function that ends that. */
  #stops = new Map<Node | string, () => void>();

  constructor(gate: Element, listener: ContentListener) {
    this.#gate = gate;
    this.#listener = listener;
    this.#observer = new MutationObserver((records) => listener.mutated(records));
    this.#watch(gate);
  }

  /** Extends the watch to a part of the content that lies in one tree. */
  include(branch: Element): void {
    const started = (): void => this.#listener.started(this.#gate.children);
    // What a slot brings in lies outside the gate's own tree.
    if (unclobbered(branch).parentElement && !this.#gate.contains(branch)) this.#watch(branch);
    for (const element of findIn(branch, '*')) {
      const { shadowRoot, localName } = unclobbered(element);
      if (shadowRoot) this.#watch(shadowRoot);
      if (awaitsDefinition(element) && !this.#stops.has(localName)) {
        this.#stops.set(localName, onDefined(localName, started));
      }
    }
  }

  stop(): void {
    this.#observer.disconnect();
    this.#stops.forEach((stop) => stop());
  }

  #watch(root: Node): void {
    if (this.#stops.has(root)) return;
    const started = ({ target }: Event): void => this.#listener.started([target as Node]);
    this.#stops.set(root, listen(root, ['animationstart', 'load'], started, true));
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['class', 'style'],
    });
  }
}
