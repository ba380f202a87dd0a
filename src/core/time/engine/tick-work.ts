import { attempt } from '../../attempt.js';
import { now } from '../clock.js';
import { cancel, schedule, type Job } from '../scheduler.js';

export interface WorkListener {
  /** A promise was rejected, or the time ran out. */
  onRejected(work: TickWork, error: unknown): void;
  /** Nothing is pending any more. */
  onSettled(work: TickWork): void;
}

/**
 * A tick's work: the request of `poll`, and the promises given to `waitUntil`. The next tick uses
 * the same object, unless it was aborted. So a pause also aborts the signals of earlier ticks.
 */
export class TickWork {
  /** Whether any of the latest tick's work has failed. */
  hasFailed = false;
  #listener: WorkListener;
  #aborter = new AbortController();
  #timeout: number | undefined;
  #pending = 0;
  #isReporting = false;
  #deadline: Job = { run: () => this.#timeOut() };

  constructor(listener: WorkListener) {
    this.#listener = listener;
  }

  get signal(): AbortSignal {
    return this.#aborter.signal;
  }

  /** The next tick waits while this is true. */
  get isPending(): boolean {
    return this.#pending > 0;
  }

  /** The same, but a promise whose outcome is being reported has finished. */
  get isBusy(): boolean {
    return this.#pending > Number(this.#isReporting);
  }

  begin(timeout: number | undefined): void {
    this.hasFailed = false;
    this.#timeout = timeout;
  }

  add<Value>(promise: Value, onValue: (value: Awaited<Value>) => void): void {
    Promise.resolve(promise).then(
      (value) => this.#finishOne(() => onValue(value)),
      (error: unknown) => this.#finishOne(() => this.#listener.onRejected(this, error)),
    );
    if (this.signal.aborted) return;
    if (!this.#pending++ && this.#timeout) schedule(this.#deadline, now() + this.#timeout);
  }

  /** Stops waiting for the work, also if that ignores its signal. */
  abort(reason?: unknown): void {
    this.#pending = 0;
    cancel(this.#deadline);
    this.#aborter.abort(reason);
  }

  /** Aborted work has no outcome: its rejection is no error, and its value is stale. */
  #finishOne(report: () => void): void {
    this.#isReporting = true;
    if (!this.signal.aborted) attempt(report);
    this.#isReporting = false;
    if (this.signal.aborted || --this.#pending) return;
    cancel(this.#deadline);
    this.#listener.onSettled(this);
  }

  #timeOut(): void {
    const error = new DOMException(
      `The tick's work took over ${this.#timeout} ms.`,
      'TimeoutError',
    );
    this.abort(error);
    this.#listener.onRejected(this, error);
    this.#listener.onSettled(this);
  }
}
