/**
 * Two releases can be open at once. A message of another version is ignored. The optional fields
 * are those that some releases neither send nor read.
 */
export const VERSION = 1;

export const channelOf = (name: string): string => `visibility-elements:${VERSION}:${name}`;

export type Sender = 'timer' | 'poller';

export type Status = 'ok' | 'error';

/** Where a timer stands in its wait. */
export interface Timing {
  /** Milliseconds since the wait began. Not a time of day, as the system clock can be changed. */
  age: number;
  /** Whether there has been a tick. */
  begun: boolean;
  /** Failed ticks in a row. */
  failures: number;
  /** Milliseconds that are left of a server's `Retry-After`. */
  retryIn?: number;
  status?: Status | undefined;
  /** That of the response of the latest failure, until a success. */
  httpStatus?: number | undefined;
  /** Whether the latest tick's work has had no outcome. Its tab holds the lock `asking` while it waits for one. */
  unanswered?: boolean;
}

export interface Delivery {
  value: unknown;
  /** With `poll`, what the value was read from. Each tab checks it, and chooses from it, itself. */
  answer?: unknown;
}

export interface Result extends Delivery {
  /** The stamp of the tick that asked for it. */
  stamp: number;
  /** Its place among that tick's results. */
  index: number;
  /** That of the timer that asked. Another tab may pass the result on. */
  address?: string | undefined;
}

export interface Message extends Timing {
  version: typeof VERSION;
  /** Orders the timings: higher is newer. 0 until the first tick or restart. */
  stamp: number;
  /** A `hello` comes from a tab that joins, and each tab that is up to date sends an `answer`. */
  type: 'hello' | 'answer' | 'news';
  result?: Result | undefined;
  /** On a `hello` that only asks whether the leader is there. */
  probe?: boolean;
  /** On the `news` of a refresh or a restart, which ends the pending work of every tab. */
  supersedes?: boolean;
  /** Whether the sender is the tab that ticks. */
  leading?: boolean;
  interval?: number;
  /** What the sender is. The value of a `poller` is no answer for a timer with `poll`. */
  sender?: Sender;
  /** What the sender polls, unless that is its own page. A timer of another address ignores it. */
  address?: string | undefined;
}

const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

export function isMessage(data: unknown): data is Message {
  const { version, stamp, age, failures, retryIn = 0, result } = Object(data) as Partial<Message>;
  const amounts = [stamp, age, failures, retryIn, ...(result ? [result.stamp, result.index] : [])];
  return version === VERSION && amounts.every(isAmount);
}
