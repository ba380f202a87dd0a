import { now } from '../time/clock.js';
import { cancel, schedule, type Job } from '../time/scheduler.js';
import { pageSignal } from './signals/page.js';
import type { VisibilityState } from './state.js';
import type { Store } from './store.js';

/** What a signal says: `visible` if it has no objection, else why the user is away. */
type Reading = VisibilityState | 'suspended' | 'unobserved' | 'unsure';

export type Signal = Store<Reading>;

export interface PresenceSettings {
  /** What to watch besides the page, most important first. */
  signals: Signal[];
  grace: number;
}

/** Combines signals into one state, and holds back an absence until its grace has run out. */
export class Presence implements Job {
  #onChange: () => void;
  #settings: PresenceSettings;
  #unsubscribes: (() => void)[] = [];
  /** The page's reading, then each signal's. */
  #readings: Reading[] = [];
  /** Set while started. */
  #state: VisibilityState | undefined;
  #leftAt: number | undefined;

  constructor(settings: PresenceSettings, onChange: () => void) {
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get state(): VisibilityState {
    if (this.#state) return this.#state;
    const readings = [pageSignal, ...this.#settings.signals].map(({ state }) => state);
    return toState(firstObjection(readings));
  }

  configure(settings: PresenceSettings): void {
    this.#settings = settings;
    if (this.#state) this.start();
  }

  start(): void {
    const previous = this.#unsubscribes;
    const readings: Reading[] = [];
    const follow = (signal: Signal, index: number): (() => void) =>
      signal.subscribe((reading) => {
        readings[index] = reading;
        if (this.#readings === readings) this.run();
      });
    // The page goes last. The signals follow it too, and must hear of a return before we do.
    this.#unsubscribes = this.#settings.signals.map((signal, index) => follow(signal, index + 1));
    this.#unsubscribes.push(follow(pageSignal, 0));
    this.#readings = readings;
    // Letting go only now keeps a signal that is in both sets from forgetting what it knows.
    previous.forEach((unsubscribe) => unsubscribe());
    this.run();
  }

  stop(): void {
    this.#unsubscribes.splice(0).forEach((unsubscribe) => unsubscribe());
    cancel(this);
    this.#state = this.#leftAt = undefined;
  }

  run(): void {
    const previous = this.#state;
    const { grace } = this.#settings;
    const reading = firstObjection(this.#readings);
    // An unsure signal changes nothing, and a grace that has begun runs on.
    if (previous && reading === 'unsure') return;
    const state = toState(reading);
    const leaving = previous === 'visible' && state !== 'visible';
    if (grace && leaving && this.#readings[0] !== 'suspended') {
      const due = (this.#leftAt ??= now()) + grace;
      if (now() < due) return schedule(this, due);
    }
    cancel(this);
    this.#leftAt = undefined;
    this.#state = state;
    if (previous && state !== previous) this.#onChange();
  }
}

function firstObjection(readings: Reading[]): Reading {
  return readings.find((reading) => reading !== 'visible') ?? 'visible';
}

function toState(reading: Reading): VisibilityState {
  if (reading === 'suspended') return 'hidden';
  if (reading === 'unobserved') return 'offscreen';
  return reading === 'unsure' ? 'blurred' : reading;
}
