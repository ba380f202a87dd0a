import type { VisibilityState } from '../core/presence/state.js';
import type { Tick, TickReason } from '../core/time/tick-rule.js';

const BUBBLING: EventInit = { bubbles: true, composed: true };

/** What a tick offers to the work that it starts. */
export interface TickWork {
  /** Aborts on a pause, a removal, a timeout, `restart()` and `refresh()`. */
  readonly signal: AbortSignal;
  /** Holds the next tick until `promise` settles, then fires `result` or `tickerror`. */
  readonly waitUntil: (promise: unknown) => void;
}

export class TickEvent extends Event implements Tick, TickWork {
  /** The number of this tick, from 1. */
  declare readonly count: number;
  /** Milliseconds since the last tick or the start. */
  declare readonly elapsed: number;
  declare readonly state: VisibilityState;
  declare readonly reason: TickReason;
  /** Aborts on a pause, a removal, a timeout, `restart()` and `refresh()`. */
  declare readonly signal: AbortSignal;
  /** Holds the next tick until `promise` settles, then fires `result` or `tickerror`. */
  declare readonly waitUntil: (promise: unknown) => void;

  constructor(fields: Tick & TickWork) {
    super('tick', BUBBLING);
    Object.assign(this, fields);
  }
}

/** `poll` got an answer or a promise given to `waitUntil` was fulfilled, here or in a tab that shares the timer. */
export class ResultEvent<Value = unknown> extends Event {
  readonly value: Value;

  constructor(value: Value) {
    super('result', BUBBLING);
    this.value = value;
  }
}

/** `poll` failed, a promise given to `waitUntil` was rejected, or the time ran out. */
export class TickErrorEvent extends Event {
  readonly error: unknown;

  constructor(error: unknown) {
    super('tickerror', BUBBLING);
    this.error = error;
  }
}
