import type { PagePhase } from './signals/page.js';
import type { VisibilityState } from './state.js';
import type { Store } from './store.js';

/** The readings that say more than a state does, and the state that each counts as. */
const FINER = {
  suspended: 'hidden',
  unobserved: 'offscreen',
  unsure: 'blurred',
  printing: 'visible',
} as const;

/** What a signal says: `visible` if it has no objection, else why the user is away. */
export type Reading = VisibilityState | keyof typeof FINER;

export type Signal = Store<Reading>;

/** What can be watched. Of those that object, the first gives the state. */
export const SIGNAL_NAMES = ['page', 'gates', 'viewport', 'focus', 'idle', 'print'] as const;

type SignalName = (typeof SIGNAL_NAMES)[number];

export type Signals = { page: Store<PagePhase> } & { [Name in SignalName]?: Signal };

export type Readings = { page?: PagePhase } & { [Name in SignalName]?: Reading };

export function toState(reading: Reading): VisibilityState {
  return FINER[reading as keyof typeof FINER] ?? reading;
}

export function firstObjection(read: (name: SignalName) => Reading | undefined): Reading {
  return (
    SIGNAL_NAMES.map(read).find((reading) => reading && toState(reading) !== 'visible') ?? 'visible'
  );
}

export interface PresenceReport {
  state: VisibilityState;
  readings: Readonly<Readings>;
}

/** The browser first reports the viewport after the first paint. Until then, `offscreen` is only assumed. */
export function isUnobserved({ state, readings }: PresenceReport): boolean {
  return state === 'offscreen' && Object.values(readings).includes('unobserved');
}
