// The part of the rule for ticks that every timer needs.

import type { VisibilityState } from '../presence/state.js';
import { BATCH } from './scheduler.js';

export interface Intervals {
  interval: number;
  hiddenInterval?: number | undefined;
}

export interface Wait {
  /** Where it is counted from: when the last tick was due, plus pauses since. */
  from: number;
  lastTick: number;
}

/** The time between ticks in a state: infinite when there are none. */
export function periodIn(state: VisibilityState, { interval, hiddenInterval }: Intervals): number {
  if (state === 'visible') return interval;
  return state === 'prerender' ? Infinity : (hiddenInterval ?? Infinity);
}

export const isUrgent = (period: number): boolean => period < 2 * BATCH;

export function endOfWait({ from, lastTick }: Wait, period: number): number {
  // A late tick shortens the next wait, which must not vanish if the period then gets shorter.
  return Math.max(from + period, lastTick + period / 2);
}

/** Counting from when a tick was due stops drift. After a long delay it would cause a burst. */
export function startOfWait(due: number, time: number, period: number): number {
  return time - due <= period / 2 ? due : time;
}
