// How a gate tells what is in it whether it is closed. The two sides may come from different copies
// of this package, and so from different releases. They meet under symbols on the elements, and
// `GateStatus` may only gain fields.

import { pathOf } from '../dom/tree.js';
import { unclobbered } from '../dom/unclobbered.js';
import type { Reading } from './readings.js';

export interface GateStatus {
  /** What the elements in its content count as. It is `visible` unless the mode is `pause`. */
  reading: Reading;
  hidesContent: boolean | undefined;
  /** Milliseconds between the frames of a loop that draws in it. Absent while it is open. */
  frameInterval: number | undefined;
}

export const GATE = 'visibility-gate';

export const STATUS: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.gate');

/** On the window: the function by which the throttle hears of a gate's new status. */
export const THROTTLE: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.throttle');

const FOLLOWERS: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.followers');

export type Participant = Element & {
  /** Absent from a gate that has not started, or that comes from a release before 0.4.0. */
  [STATUS]?: GateStatus | undefined;
  [FOLLOWERS]?: Set<() => void>;
};

export const statusOf = (element: Participant): GateStatus | undefined => element[STATUS];

/** Whether a gate's child is content, and not a placeholder. */
export const isContent = (child: Element): boolean => !unclobbered(child).slot;

/** The gates that have an element in their content, from the inside out. */
export function ancestorGates(element: Element): Element[] {
  const path = pathOf(element);
  return path.filter(
    (each, at) => at && (each.localName === GATE || statusOf(each)) && isContent(path[at - 1]!),
  );
}

/** Has whatever follows the gates around this element, or follows this gate, look again. */
export function notifyFollowers(element: Participant): void {
  if (element[FOLLOWERS]) for (const follower of [...element[FOLLOWERS]]) follower();
}

/** Has whatever follows the gates around an element look again, unless it knows of this gate. */
export function introduceGate(gate: Participant, element: Participant): void {
  for (const follower of [...(element[FOLLOWERS] ?? [])])
    if (!gate[FOLLOWERS]?.has(follower)) follower();
}

/**
 * Calls `listener` with the gates around an element: now, when one of them changes, and when the
 * element may have moved into or out of one. Returns a function that stops that.
 */
export function followGates(element: Element, listener: (gates: Element[]) => void): () => void {
  let followed: Participant[] = [];
  const leave = (): void => followed.splice(0).forEach((each) => each[FOLLOWERS]!.delete(look));
  function look(): void {
    // It may have been stopped by an earlier follower.
    if (!followed.length) return;
    leave();
    join();
  }
  function join(): void {
    const gates = ancestorGates(element);
    followed = [element, ...gates];
    for (const each of followed) (each[FOLLOWERS] ??= new Set()).add(look);
    listener(gates);
  }
  join();
  return leave;
}
