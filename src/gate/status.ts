// The gate's side of core/presence/gate-status.ts.

import { findIn, forEachBranch } from '../core/dom/tree.js';
import {
  introduceGate,
  notifyFollowers,
  STATUS,
  statusOf,
  THROTTLE,
  type GateStatus,
  type Participant,
} from '../core/presence/gate-status.js';

type Throttled = { [THROTTLE]?: (gate: Element) => void };

let warned = false;

export function warnIfNoThrottle(): void {
  // The import may come later in the same script.
  void Promise.resolve().then(() => {
    if (warned || THROTTLE in globalThis) return;
    warned = true;
    console.warn(
      "<visibility-gate> frame-interval needs import 'visibility-elements/throttle', before other scripts.",
    );
  });
}

export function setStatus(gate: Participant, status: GateStatus | undefined): void {
  const before = statusOf(gate);
  gate[STATUS] = status;
  if (status?.frameInterval !== before?.frameInterval) (globalThis as Throttled)[THROTTLE]?.(gate);
  if (JSON.stringify(status) !== JSON.stringify(before)) notifyFollowers(gate);
  notifyArrivals(gate, gate.children);
}

/**
 * An element can come into a gate without hearing of it: by a slot, or as the `target` of a store.
 * So a gate that pauses its content tells each element there.
 */
export function notifyArrivals(gate: Element, nodes: Iterable<Node>): void {
  if ((statusOf(gate)?.reading ?? 'visible') === 'visible') return;
  for (const node of nodes) {
    if ((node as Element).localName)
      forEachBranch(node as Element, (branch) =>
        findIn(branch, '*').forEach((each) => introduceGate(gate, each)),
      );
  }
}
