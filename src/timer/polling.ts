// The one interface through which `poll` plugs into the timer. Its code is in src/poll.
// The two sides may come from different copies, so a change to it needs a new number in `POLLER`.

import type { Outcome } from '../core/time/engine/engine.js';
import { schedule } from '../core/time/scheduler.js';
import type { Delivery } from '../core/time/sharing/messages.js';
import type { Source } from './source.js';

/** Stands in for `fetch`. The options have `cache`, `signal` and `headers`, which is a plain object. */
export type Fetcher = (url: URL, options: RequestInit) => Promise<Response>;

/** What an answer means for one timer. */
export interface Update extends Delivery {
  /** Changes the timer's content. */
  apply?(): void;
}

/** Keeps one timer's content fresh. Its errors name the cause. */
export interface ContentPoller {
  /** A part of the latest answer is held back. */
  readonly stale: boolean;
  /** Asks the server. There is no delivery if it has nothing new. */
  ask(source: Source, signal: AbortSignal, fetcher: unknown): Promise<Outcome<Update>>;
  /** Reads the answer that another tab got, under this timer's own checks. */
  read(answer: unknown, source: Source): Update;
  /** Forgets the answers so far, which were to another question. */
  reset(): void;
  /** The timer has left the page. */
  stop(): void;
}

type PollerClass = new (timer: Element, onStaleChange: () => void) => ContentPoller;

/** It is on the window, as the timer may have been defined by another copy of the package. */
const POLLER: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.poller.1');

const shared = globalThis as { [POLLER]?: PollerClass };

/** Absent in the lite entries, and until the autoloader has fetched it. */
export const providedPoller = (): PollerClass | undefined => shared[POLLER];

/** An import that follows that of a lite entry is given until the next task. */
let load = (): Promise<unknown> => new Promise((run) => schedule({ run }, 0));
let told = false;

export function providePolling(poller: PollerClass): void {
  shared[POLLER] ??= poller;
}

export function loadPollingWith(loader: typeof load): void {
  load = loader;
}

/** Resolves once there is a `providedPoller`. The console hears of the first failure. */
export async function loadPolling(): Promise<void> {
  try {
    // The timers in the page are defined just before the autoloader names its loader.
    await Promise.resolve().then(() => load());
    if (!providedPoller()) throw new Error("import 'visibility-elements/timer'");
  } catch (cause) {
    const message = `The code of poll is missing: ${(cause as Error).message}.`;
    if (!told) console.error(`<visibility-timer> ${message}`);
    told = true;
    throw new Error(message, { cause });
  }
}
