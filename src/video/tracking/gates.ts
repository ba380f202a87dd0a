import { followGates, ancestorGates, statusOf } from '../../core/presence/gate-status.js';
import { onDefined } from '../../core/dom/on-defined.js';

/** A gate from a release before 0.4.0 has no status. While it hides its content, its slot is `inert`. */
function hidesContent(gate: Element): unknown {
  const status = statusOf(gate);
  return status ? status.hidesContent : gate.shadowRoot?.querySelector('[inert]');
}

export const isHiddenByGate = (wrapper: Element): boolean =>
  ancestorGates(wrapper).some(hidesContent);

/** Calls `onChange` when `isHiddenByGate` may have a new answer. Returns a function that stops that. */
export function watchGates(wrapper: Element, onChange: () => void): () => void {
  let observer: MutationObserver | undefined;
  let stopWaiting: (() => void) | undefined;
  const stopWatchingOlder = (): void => {
    observer?.disconnect();
    stopWaiting?.();
  };
  function onGates(gates: Element[]): void {
    stopWatchingOlder();
    for (const { shadowRoot, localName } of gates.filter((gate) => !statusOf(gate))) {
      if (shadowRoot) {
        observer ??= new MutationObserver(onChange);
        observer.observe(shadowRoot, { subtree: true, attributeFilter: ['inert'] });
      } else {
        stopWaiting?.();
        stopWaiting = onDefined(localName, () => onGates(ancestorGates(wrapper)));
      }
    }
    onChange();
  }
  const stop = followGates(wrapper, onGates);
  return () => {
    stop();
    stopWatchingOlder();
  };
}
