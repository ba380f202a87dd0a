// When a timer ticks: its settings, a record of what has happened, and a function of the two.

import type { VisibilityState } from '../presence/state.js';
import { keyword } from '../values/values.js';
import { endOfWait, periodIn, type Intervals, type Wait } from './wait.js';

/** What a return does: tick if overdue, tick regardless, or not count the time away. */
export type CatchUp = 'due' | 'always' | 'never';

export const parseCatchUp = /* @__PURE__ */ keyword<CatchUp>('due', 'always', 'never');

export type TickReason = 'start' | 'interval' | 'return' | 'refresh';

export interface Tick {
  /** The number of this tick, from 1. */
  readonly count: number;
  /** Milliseconds since the last tick or the start. */
  readonly elapsed: number;
  readonly state: VisibilityState;
  readonly reason: TickReason;
}

export interface TickRule extends Intervals {
  state: VisibilityState;
  catchUp?: CatchUp | undefined;
  paused?: boolean;
  immediate?: boolean;
  aligned?: boolean;
  /** No tick for now, though time counts: a request is pending, or another tab ticks. */
  held?: boolean;
  /** How many periods the wait lasts. More than one after a failure. */
  stretch?: number;
}

/** What has happened since the last tick. */
export interface History extends Wait {
  /** Whether there has been a tick since the start, here or in a tab that shares the timer. */
  begun: boolean;
  /** `from` in local time, for an aligned wait. */
  wallFrom: number;
  /** The part of the wait that was spent away. */
  away: number;
  returnedAt: number;
  /** Set when something calls for a tick however little of the wait is over. */
  owed: TickReason | undefined;
  /** Whether the last tick's work was ended with no outcome. That tick is then still due, whatever happens meanwhile. */
  isInterrupted: boolean;
  /** The end of a wait that a server asked for. */
  notBefore: number;
}

/** A moment on our clock, and in local time. */
export interface Moment {
  time: number;
  wall: number;
}

export function periodOf(rule: TickRule): number {
  return rule.paused ? Infinity : periodIn(rule.state, rule);
}

export function nextTick(
  history: History,
  rule: TickRule,
  moment: Moment,
): { due: number; reason: TickReason } {
  const again = history.isInterrupted ? 'interval' : undefined;
  const owed = rule.immediate && !history.begun ? 'start' : (history.owed ?? again);
  const period = periodOf(rule);
  if (rule.held || period === Infinity) return { due: Infinity, reason: 'interval' };
  const end = owed ? moment.time : endOfPeriods(history, rule, period, moment);
  const due = Math.max(end, history.notBefore);
  const returned = rule.state === 'visible' && due <= history.returnedAt;
  return { due, reason: owed ?? (returned ? 'return' : 'interval') };
}

function endOfPeriods(history: History, rule: TickRule, period: number, now: Moment): number {
  const backOff = ((rule.stretch ?? 1) - 1) * period;
  if (rule.aligned) {
    const multiple = Math.floor((history.wallFrom + backOff) / period) + 1;
    return now.time + multiple * period - now.wall;
  }
  const skipped = rule.state === 'visible' && rule.catchUp === 'never' ? history.away : 0;
  return endOfWait({ from: history.from + skipped, lastTick: history.lastTick }, period) + backOff;
}

/** The part of the record that a new wait replaces. */
export function newWait({ time, wall }: Moment): Omit<History, 'returnedAt' | 'notBefore'> {
  return {
    from: time,
    lastTick: time,
    wallFrom: wall,
    begun: true,
    away: 0,
    owed: undefined,
    isInterrupted: false,
  };
}

/** The history after `span` more milliseconds under `rule`. */
export function afterElapsed(
  history: History,
  rule: TickRule,
  span: number,
  wall: number,
): History {
  const away = rule.state !== 'visible';
  const standsStill = rule.paused || (away && rule.catchUp === 'never');
  return {
    ...history,
    from: history.from + (rule.paused ? span : 0),
    away: history.away + (away && !rule.paused ? span : 0),
    // The system clock may have been set back.
    wallFrom: standsStill ? wall : Math.min(history.wallFrom, wall),
  };
}
