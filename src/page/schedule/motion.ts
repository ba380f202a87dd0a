// Stops and restarts what a gate would: endless animations, carousels and muted loops.

import { attempt } from '../../core/attempt.js';
import {
  MOVING_ELEMENTS,
  motionKindOf,
  keepPaused,
  runsForEver,
  stopAnimation,
  targetOf,
  type Resume,
} from '../../motion/motion.js';
import type { Verdict } from '../../throttle/decide/verdict.js';
import type { Trees } from '../../throttle/observe/trees.js';

export type Moving = Animation | Element;

export const isAnimation = (moving: Moving): moving is Animation => moving instanceof Animation;

export const elementOf = (moving: Moving): Element =>
  isAnimation(moving) ? targetOf(moving) : moving;

/** Returns nothing for an animation that the page has stopped meanwhile. */
function stop(moving: Moving): Resume | undefined {
  if (isAnimation(moving)) return runsForEver(moving) ? stopAnimation(moving) : undefined;
  const { stop, resume } = keepPaused(moving);
  stop();
  return resume;
}

export class Motion {
  /** What runs, or has been stopped by us. */
  all: Moving[] = [];
  #candidates: Element[] = [];
  #stopped = new Map<Moving, Resume>();
  #judge: (moving: Moving) => Verdict;

  constructor(judge: (moving: Moving) => Verdict) {
    this.#judge = judge;
  }

  search(trees: Trees): void {
    this.#candidates = trees.find(MOVING_ELEMENTS);
  }

  /** Finds out what runs now. `animations` are all the endless ones. */
  update(animations: Animation[]): void {
    this.all = animations.filter((each) => this.#stopped.has(each) || runsForEver(each));
    for (const element of this.#candidates) {
      attempt(() => {
        const moves = this.#stopped.has(element) || motionKindOf(element)?.isRunning(element);
        if (moves && element.isConnected) this.all.push(element);
      });
    }
  }

  review(): void {
    const toStop = new Set(this.all.filter((each) => this.#judge(each).state === 'stopped'));
    for (const [moving, resume] of this.#stopped) {
      if (toStop.delete(moving)) continue;
      this.#stopped.delete(moving);
      attempt(resume);
    }
    for (const moving of toStop) {
      const resume = stop(moving);
      if (resume) this.#stopped.set(moving, resume);
    }
  }
}
