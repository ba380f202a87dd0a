import { now } from '../time/clock.js';
import { cancel, schedule, type Job } from '../time/scheduler.js';
import { firstObjection, SIGNAL_NAMES, toState, type Readings, type Signals } from './readings.js';
import type { VisibilityState } from './state.js';

export interface PresenceSettings {
  signals: Signals;
  grace: number;
}

/** Combines signals into one state, and holds back an absence until its grace has run out. */
export class Presence {
  /** What each signal says, whatever the state and its grace. Empty unless started. */
  readings: Readonly<Readings> = {};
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
    return this.#state ?? toState(firstObjection((name) => this.#settings.signals[name]?.state));
  }

  configure(settings: PresenceSettings): void {
    this.#settings = settings;
    if (this.#state) this.start();
  }

  start(): void {
    const previous = this.#unsubscribes;
    const readings: Readings = {};
    // The page goes last. The other signals follow it too, and must hear of a return before we do.
    this.#unsubscribes = [...SIGNAL_NAMES].reverse().flatMap(
      (name) =>
        this.#settings.signals[name]?.subscribe((reading) => {
          Object.assign(readings, { [name]: reading });
          if (this.readings === readings) this.#update();
        }) ?? [],
    );
    this.readings = readings;
    // A signal resets when its last subscriber leaves. So the old subscriptions end after the new have begun.
    previous.forEach((unsubscribe) => unsubscribe());
    this.#update();
  }

  stop(): void {
    this.#unsubscribes.splice(0).forEach((unsubscribe) => unsubscribe());
    cancel(this.#endOfGrace);
    this.readings = {};
    this.#state = this.#leftAt = undefined;
  }

  #update(): void {
    const previous = this.#state;
    const reading = firstObjection((name) => this.readings[name]);
    // While a blur is not yet confirmed, the state stays as it is, and a grace that has begun runs on.
    if (!previous || reading !== 'unsure') this.#enter(toState(reading));
    if (previous) this.#onChange();
  }

  #enter(state: VisibilityState): void {
    const { grace } = this.#settings;
    const leaving = this.#state === 'visible' && state !== 'visible';
    if (grace && leaving && this.readings.page !== 'suspended') {
      const due = (this.#leftAt ??= now()) + grace;
      if (now() < due) return schedule(this.#endOfGrace, due);
    }
    cancel(this.#endOfGrace);
    this.#leftAt = undefined;
    this.#state = state;
  }
}
