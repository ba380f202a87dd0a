import { now } from '../time/clock.js';
import { cancel, schedule, type Job } from '../time/scheduler.js';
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

export interface PresenceSettings {
  page: Store<PagePhase>;
  /** What to watch besides the page, most important first. */
  signals: Signal[];
  grace: number;
}

/** Combines signals into one state, and holds back an absence until its grace has run out. */
export class Presence {
  /** The page's reading, then each signal's. Empty unless started. */
  readings: readonly Reading[] = [];
  #onChange: () => void;
  #settings: PresenceSettings;
  #unsubscribes: (() => void)[] = [];
  /** Set while started. */
  #state: VisibilityState | undefined;
  #leftAt: number | undefined;
  #endOfGrace: Job = { run: () => this.#update() };

  /** `onChange` is called when the state or a reading may have changed, but not at the start. */
  constructor(settings: PresenceSettings, onChange: () => void) {
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get state(): VisibilityState {
    const { page, signals } = this.#settings;
    return this.#state ?? toState(firstObjection([page, ...signals].map(({ state }) => state)));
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
        if (this.readings === readings) this.#update();
      });
    // The page goes last. The signals follow it too, and must hear of a return before we do.
    this.#unsubscribes = this.#settings.signals.map((signal, index) => follow(signal, index + 1));
    this.#unsubscribes.push(follow(this.#settings.page, 0));
    this.readings = readings;
    // A signal resets when its last subscriber leaves. So the old subscriptions end after the new have begun.
    previous.forEach((unsubscribe) => unsubscribe());
    this.#update();
  }

  stop(): void {
    this.#unsubscribes.splice(0).forEach((unsubscribe) => unsubscribe());
    cancel(this.#endOfGrace);
    this.readings = [];
    this.#state = this.#leftAt = undefined;
  }

  #update(): void {
    const previous = this.#state;
    const reading = firstObjection(this.readings);
    // While a blur is not yet confirmed, the state stays as it is, and a grace that has begun runs on.
    if (!previous || reading !== 'unsure') this.#enter(toState(reading));
    if (previous) this.#onChange();
  }

  #enter(state: VisibilityState): void {
    const { grace } = this.#settings;
    const leaving = this.#state === 'visible' && state !== 'visible';
    if (grace && leaving && this.readings[0] !== 'suspended') {
      const due = (this.#leftAt ??= now()) + grace;
      if (now() < due) return schedule(this.#endOfGrace, due);
    }
    cancel(this.#endOfGrace);
    this.#leftAt = undefined;
    this.#state = state;
  }
}

function firstObjection(readings: readonly Reading[]): Reading {
  return readings.find((reading) => toState(reading) !== 'visible') ?? 'visible';
}

function toState(reading: Reading): VisibilityState {
  return FINER[reading as keyof typeof FINER] ?? reading;
}
