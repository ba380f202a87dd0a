// What requests and other tabs write into a timer's record.

import type { Metronome } from '../core/time/metronome.js';
import { newWait } from '../core/time/tick-rule.js';
import type { Beat } from './sharing/messages.js';

type Cadence = Pick<Beat, 'age' | 'begun' | 'retryIn'>;

export function cadenceOf(metronome: Metronome): Cadence {
  const { time, from, begun, notBefore } = metronome.read();
  return { age: time - from, begun, retryIn: Math.max(notBefore - time, 0) };
}

/** Takes over a wait that another tab began `age` milliseconds ago. */
export function adoptCadence(metronome: Metronome, { age, begun, retryIn }: Cadence): void {
  metronome.amend(({ time, wall }) => ({
    ...newWait({ time: time - age, wall: wall - Math.floor(age) }),
    begun,
    // A tab of an earlier release knows nothing of a server's wish, and must not lift it.
    ...(retryIn !== undefined && { notBefore: retryIn ? time + retryIn : -Infinity }),
  }));
}

/** Counts the wait from now, without a tick. */
export function waitAfresh(metronome: Metronome): void {
  const { lastTick } = metronome.read();
  metronome.amend((moment) => ({ ...newWait(moment), lastTick }));
}

export function waitAtLeast(metronome: Metronome, delay: number): void {
  metronome.amend(({ time }) => ({ notBefore: time + delay }));
}

/** Drops the ticks that a slow request outlasted, so that the next does not follow at once. */
export function skipMissed(metronome: Metronome, period: number): void {
  const { time, from, due, owed } = metronome.read();
  if (due > time || owed) return;
  const missed = Math.floor((time - due) / period) + 1;
  metronome.amend(({ wall }) => ({ from: from + missed * period, wallFrom: wall }));
}
