import { attempt } from '../core/attempt.js';
import { now } from '../core/time/clock.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';

/** Hears how the work of one tick ends. */
export interface Outcomes {
  rejected(error: unknown): void;
  /** Nothing is pending any more. */
  settled(): void;
}

/** Keeps track of the work that ticks have started. */
export class Requests {
  #pending = 0;
  #reporting = false;
  #aborter: AbortController | undefined;
  #deadline: Job | undefined;

  get busy(): boolean {
    return this.#pending > 0;
  }

  /** The same, but work whose outcome is being reported has finished. */
  get unfinished(): boolean {
    return this.#pending > Number(this.#reporting);
  }

  /** The signal for work that starts now. */
  get signal(): AbortSignal {
    return (this.#aborter ??= new AbortController()).signal;
  }

  /** Returns a function that adds a promise to the work of one tick. */
  forTick(
    outcomes: Outcomes,
    timeout: number | undefined,
  ): <Value>(promise: Value, fulfilled: (value: Awaited<Value>) => void) => void {
    const { signal } = this;
    // Work that we let go of has no outcome: its rejection is no error and its value is stale.
    const finishWith =
      <Outcome>(report: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        this.#reporting = true;
        if (!signal.aborted) attempt(() => report(outcome));
        this.#reporting = false;
        if (signal.aborted || --this.#pending) return;
        this.#dropDeadline();
        outcomes.settled();
      };
    return (promise, fulfilled) => {
      const rejected = (error: unknown): void => outcomes.rejected(error);
      Promise.resolve(promise).then(finishWith(fulfilled), finishWith(rejected));
      if (signal.aborted || this.#pending++ || !timeout) return;
      this.#deadline = { run: () => this.#timeOut(outcomes, timeout) };
      schedule(this.#deadline, now() + timeout);
    };
  }

  /** Lets go of all pending work, also if that ignores its signal. */
  abort(reason?: unknown): void {
    const aborter = this.#aborter;
    this.#aborter = undefined;
    this.#pending = 0;
    this.#reporting = false;
    this.#dropDeadline();
    aborter?.abort(reason);
  }

  #timeOut(outcomes: Outcomes, timeout: number): void {
    const error = new DOMException(`The tick's work took over ${timeout} ms.`, 'TimeoutError');
    this.abort(error);
    outcomes.rejected(error);
    outcomes.settled();
  }

  #dropDeadline(): void {
    if (this.#deadline) cancel(this.#deadline);
    this.#deadline = undefined;
  }
}
