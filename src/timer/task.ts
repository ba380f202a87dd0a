import type { Ticker } from '../core/time/ticker.js';
import { BackOff } from './back-off.js';
import { waitAfresh, waitAtLeast } from './cadence.js';
import { Requests } from './requests.js';
import { retryDelay } from './response.js';
import type { Status } from './sharing/messages.js';

export interface TaskListener {
  statusChanged(): void;
  /** The status, the back-off or a server's wish has changed, which other tabs must hear of. */
  announce(): void;
  failed(error: unknown): void;
  /** Nothing is pending any more. */
  settled(): void;
  /** The browser is online again after a failure. */
  online(): void;
}

/** How a promise that was fulfilled went, and what to do with its value once that is noted. */
export interface Outcome {
  response: Response | undefined;
  fails: boolean;
  deliver(): void;
}

/** Runs the work of ticks, and keeps its outcome: the status, and how long to wait before more. */
export class Task {
  readonly requests = new Requests();
  readonly backOff: BackOff;
  status: Status | undefined;
  #ticker: Ticker;
  #listener: TaskListener;

  constructor(ticker: Ticker, listener: TaskListener) {
    this.#ticker = ticker;
    this.#listener = listener;
    this.backOff = new BackOff(() => listener.online());
  }

  /** Returns whether that is a change. */
  setStatus(status: Status | undefined): boolean {
    if (status === this.status) return false;
    this.status = status;
    this.#listener.statusChanged();
    return true;
  }

  /** Begins the work of one tick. Returns a function that adds a promise to it. */
  begin(
    timeout: number | undefined,
  ): <Value>(promise: Value, judge: (value: Awaited<Value>) => Outcome) => void {
    const listener = this.#listener;
    let failed = false;

    /** A tick backs off once, however many of its promises fail. */
    const note = (fails: boolean, response: unknown): void => {
      const delay = retryDelay(response);
      if (delay) waitAtLeast(this.#ticker, delay);
      const firstFailure = fails && !failed;
      if (firstFailure) {
        waitAfresh(this.#ticker);
        this.backOff.failures++;
      }
      failed ||= fails;
      if (this.setStatus(failed ? 'error' : 'ok') || firstFailure || delay) listener.announce();
    };
    const rejected = (error: unknown): void => {
      note(true, (Object(error) as { response?: unknown }).response ?? error);
      listener.failed(error);
    };
    const settled = (): void => {
      const recovered = !failed && this.backOff.failures;
      if (recovered) this.backOff.failures = 0;
      listener.settled();
      if (recovered) listener.announce();
    };

    const track = this.requests.forTick({ rejected, settled }, timeout);
    return (promise, judge) =>
      track(promise, (value) => {
        const outcome = judge(value);
        note(outcome.fails, outcome.response);
        outcome.deliver();
      });
  }
}
