// What requests and other tabs write into a timer's history.

import type { Ticker } from '../ticker.js';
import { newWait } from '../tick-rule.js';
import type { Timing } from '../sharing/messages.js';

type Cadence = Pick<Timing, 'age' | 'begun' | 'retryIn'>;

export function cadenceOf(ticker: Ticker): Cadence {
  const { time, from, begun, notBefore } = ticker.read();
  return { age: time - from, begun, retryIn: Math.max(notBefore - time, 0) };
}

/** Takes over a wait that another tab began `age` milliseconds ago. */
export function adoptCadence(ticker: Ticker, { age, begun, retryIn }: Cadence): void {
  ticker.amend(({ time, wall }) => ({
    ...newWait({ time: time - age, wall: wall - Math.floor(age) }),
    begun,
    // A tab of an earlier release knows nothing of a server's wish, and must not lift it.
    ...(retryIn !== undefined && { notBefore: retryIn ? time + retryIn : -Infinity }),
  }));
}

/** Counts the wait from now, without a tick. */
export function waitAfresh(ticker: Ticker): void {
  const { lastTick } = ticker.read();
  ticker.amend((moment) => ({ ...newWait(moment), lastTick }));
}

export function waitAtLeast(ticker: Ticker, delay: number): void {
  ticker.amend(({ time }) => ({ notBefore: time + delay }));
}

/** Drops the ticks that a slow request outlasted, so that the next does not follow at once. */
export function skipMissed(ticker: Ticker, period: number): void {
  const { time, from, due, owed, isInterrupted } = ticker.read();
  if (due > time || owed || isInterrupted) return;
  const missed = Math.floor((time - due) / period) + 1;
  ticker.amend(({ wall }) => ({ from: from + missed * period, wallFrom: wall }));
}
