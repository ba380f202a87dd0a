import { forEachBranch } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { changedProperties, searchAnimations } from './animations.js';
import { addToBatch, type BatchedTask } from './batch.js';
import { sideOf } from './sides.js';

/** What is done with the parts of a gate's content. A branch is a part that lies in one tree. */
export interface Inspector {
  prepare(branch: Element): void;
  measure(branches: Element[]): () => void;
}

/** Collects the parts of one gate's content that need a look, and has the next batch look at them. */
export class Inspection implements BatchedTask {
  #gate: Element;
  #inspector: Inspector;
  #parts = new Set<Element>();
  #changed = new Set<string | undefined>();
  #branches: Element[] = [];

  constructor(gate: Element, inspector: Inspector) {
    this.#gate = gate;
    this.#inspector = inspector;
  }

  /** Adds those of `nodes` that are content. `changed` is a CSS property that the gate has changed on them. */
  add(nodes: Iterable<Node>, changed?: string): void {
    // This goes first, as a transition would falsify what the gates measure.
    addToBatch(searchAnimations);
    addToBatch(this);
    this.#changed.add(changed);
    for (const node of nodes) {
      const isElement = unclobbered(node).nodeType === Node.ELEMENT_NODE;
      if (isElement && sideOf(this.#gate, node) === 'content') this.#parts.add(node as Element);
    }
  }

  prepare(): void {
    changedProperties.set(this.#gate, this.#changed);
    for (const part of this.#parts) forEachBranch(part, (branch) => this.#branches.push(branch));
    this.#changed = new Set();
    this.#parts.clear();
    for (const branch of this.#branches) this.#inspector.prepare(branch);
  }

  measure(): () => void {
    return this.#inspector.measure(this.#branches.splice(0));
  }
}
