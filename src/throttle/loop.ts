// The rule: from what a loop drew in one frame, whether it is slowed, and whether the next is watched.

import { gatesRound, statusOf } from '../core/presence/gate-status.js';

/** What is known of a loop. Each frame passes it on to the frames that its callback asks for. */
export interface Loop {
  /** The frames that are still to run before it is watched again. */
  unwatched: number;
  /** The frames in which it has drawn, each time only inside closed gates. */
  inside: number;
  /** The frames since it last drew. */
  empty: number;
  /** The closed gates that it has drawn in. */
  gates: Set<Element>;
}

/** So many frames of one kind settle what a loop does. */
const ENOUGH = 10;

const unwatchedFor = (frames: number): Loop => ({
  unwatched: frames,
  inside: 0,
  empty: 0,
  gates: new Set(),
});

/** Most first frames are the only one, and are not worth watching. */
export const NEW_LOOP = unwatchedFor(1);

/** Watching makes drawing dearer, so a loop that is not slowed is watched about once a second. */
const FULL_SPEED = unwatchedFor(60);

/** 0 for a gate that is open. */
const intervalOf = (gate: Element): number => statusOf(gate)?.frameInterval ?? 0;

/** The milliseconds for which its next frame is held back. */
export const delayOf = ({ inside, gates }: Loop): number =>
  inside < ENOUGH ? 0 : Math.min(...[...gates].map(intervalOf));

export const afterUnwatchedFrame = (loop: Loop): Loop =>
  loop.unwatched ? { ...loop, unwatched: loop.unwatched - 1 } : loop;

export function afterWatchedFrame(loop: Loop, drawnOn: Node[]): Loop {
  if (![...loop.gates].every(intervalOf)) return NEW_LOOP;
  if (!drawnOn.length) return loop.empty < ENOUGH ? { ...loop, empty: loop.empty + 1 } : FULL_SPEED;
  const gates = new Set(loop.gates);
  for (const node of drawnOn) {
    const closed = gatesRound(node as Element).filter(intervalOf);
    if (!closed.length) return FULL_SPEED;
    for (const gate of closed) gates.add(gate);
  }
  return { ...loop, inside: loop.inside + 1, empty: 0, gates };
}
