// A gate may come from another copy of this package, so it is known by its markup alone: while it
// hides its content, the slot that shows that is `inert`.

import { onDefined } from '../../core/dom/on-defined.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { pathOf } from '../../core/dom/tree.js';

const GATE = 'visibility-gate';

/** Follows whether a gate round a wrapper hides it. */
export class AncestorGates {
  #wrapper: Element;
  #onChange: () => void;
  #gates: Element[] = [];
  #observer: MutationObserver | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(wrapper: Element, onChange: () => void) {
    this.#wrapper = wrapper;
    this.#onChange = onChange;
  }

  get hide(): boolean {
    return this.#gates.some((gate) => gate.shadowRoot?.querySelector('[inert]'));
  }

  /** Finds the gates that have the wrapper in their content now. */
  update(): void {
    this.stop();
    const path = pathOf(this.#wrapper);
    this.#gates = path.filter(
      (each, at) => each.localName === GATE && !unclobbered(path[at - 1]!).slot,
    );
    for (const { shadowRoot } of this.#gates) {
      if (!shadowRoot) this.#stopWaiting ??= onDefined(GATE, this.#onChange);
      else {
        this.#observer ??= new MutationObserver(this.#onChange);
        this.#observer.observe(shadowRoot, { subtree: true, attributeFilter: ['inert'] });
      }
    }
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }
}
