// Hears which gates are closed.

import { ancestorGates, statusOf, THROTTLE } from '../../core/presence/gate-status.js';
import type { Trees } from './trees.js';

/** 0 for a gate that is open. */
export const frameIntervalOf = (gate: Element): number => statusOf(gate)?.frameInterval ?? 0;

export const closedAncestorGates = (node: Node): Element[] =>
  ancestorGates(node as Element).filter(frameIntervalOf);

/** Returns the set of the closed gates, which it keeps up to date. */
export function watchGates(trees: Trees, onChange: () => void): Set<Element> {
  // Gates may have closed before this script came.
  const closed = new Set(trees.find('[state]').filter(frameIntervalOf));
  /** That of another copy, which came first and still holds frames of its own. */
  const tellEarlier = Reflect.get(globalThis, THROTTLE) as typeof onGate | undefined;

  function onGate(gate: Element): void {
    closed[frameIntervalOf(gate) ? 'add' : 'delete'](gate);
    tellEarlier?.(gate);
    onChange();
  }

  Object.assign(globalThis, { [THROTTLE]: onGate });
  return closed;
}
