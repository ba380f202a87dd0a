// The one interface through which `poll` plugs into the timer. Its code is in src/poll.

import type { Delivery } from './sharing/messages.js';
import type { Source } from './source.js';

/** What an answer means for one timer. */
export interface Update extends Delivery {
  /** Changes the timer's content. */
  apply?(): void;
}

/** Keeps one timer's content fresh. Its errors name the cause. */
export interface Poller {
  /** Asks the server. There is no update if it has nothing new. */
  ask(
    source: Source,
    signal: AbortSignal,
  ): Promise<{ response: Response; update: Update | undefined }>;
  /** Reads the answer that another tab got, under this timer's own checks. */
  read(answer: unknown, source: Source): Update;
  /** Forgets the answers so far, which were to another question. */
  reset(): void;
  /** The timer has left the page. */
  stop(): void;
}

type PollerClass = new (timer: Element) => Poller;

let Provided: PollerClass | undefined;

export function providePolling(poller: PollerClass): void {
  Provided = poller;
}

export const createPoller = (timer: Element): Poller => new Provided!(timer);
