// A loop is a chain of callbacks, each asked for by the one before. This keeps what is known of it,
// and says when its next call is watched or held back.

export interface Loop {
  /** Its calls are watched from this time on. */
  watchFrom: number;
  /** The watched calls so far, the milliseconds that they span, and the latest of them that drew. */
  calls: number;
  age: number;
  drewAt: number;
  /** What they drew on. */
  targets: Set<Node>;
  /** The latest thing that it drew on while that was seen. */
  lastSeen?: Node | undefined;
  /** Whether it has ever been found to do more than paint. */
  changesDom?: boolean | undefined;
}

export interface Call {
  loop: Loop;
  time: number;
  isWatched: boolean;
  /** The milliseconds for which it should be held back, if that is more than 0. */
  wait: number;
}

/** Says which loops rest. */
export interface Rule {
  isSeen(this: void, node: Node): boolean;
  /** The milliseconds between the calls of a loop that draws on nothing that is seen. 0 is full speed. */
  intervalOf(this: void, loop: Loop, time: number): number;
  /** Whether even a loop that draws nothing is to be slowed now. */
  slowsAll?(): boolean;
}

/** So many calls of one kind settle what a loop does. */
export const ENOUGH = 10;

/** Watching makes drawing dearer, so a loop that runs at full speed is left alone for this long. */
const UNWATCHED = 1000;

/** Everything runs at full speed for this many milliseconds after input. */
export const AFTER_INPUT = 500;

export let inputAt = -Infinity;

export const noteInput = (time: number): unknown => (inputAt = time);

const restart = (watchFrom: number, loop?: Loop): Loop => ({
  ...loop,
  watchFrom,
  calls: 0,
  age: 0,
  drewAt: 0,
  targets: new Set(),
});

/**
 * A callback may start several loops, which then share one record. One that is seen gets a new record
 * here, and so parts from the others.
 */
function review(loop: Loop, time: number, rule: Rule): Loop {
  for (const node of loop.targets) {
    if (!node?.isConnected) loop.targets.delete(node);
    else if (rule.isSeen(node)) return restart(time + UNWATCHED, { ...loop, lastSeen: node });
  }
  const drawsNothing = loop.calls - loop.drewAt > ENOUGH;
  return drawsNothing && !rule.slowsAll?.() ? restart(time + UNWATCHED, loop) : loop;
}

/** The call that is due now. `previous` is the one that asked for it, if any did. */
export function nextCall(previous: Call | undefined, time: number, rule: Rule): Call {
  // Most first calls are the only one, and are not worth watching.
  let loop = previous?.loop ?? restart(time + 1);
  if (previous?.isWatched) loop = review(loop, time, rule);
  const isWatched = time >= loop.watchFrom && time >= inputAt + AFTER_INPUT;
  // Only a watched call shows that the loop has not begun to draw somewhere else.
  const isKnown = isWatched && previous?.isWatched;
  const interval = isKnown && rule.intervalOf(loop, time);
  const wait = interval ? previous.time + interval - time : 0;
  if (isKnown) loop.age += time - previous.time;
  return { loop, time, isWatched, wait };
}
