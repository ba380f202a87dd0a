// After its introduction, YouTube's embed replays all that happened before it was greeted. Nothing
// marks those messages or their end, but they come in one burst, and the last state in it is true.

import { now } from '../../../core/time/clock.js';
import { cancel, schedule, type Job } from '../../../core/time/scheduler.js';

/** The burst is over after this many milliseconds with no state, and this many with no message. */
const QUIET = { state: 150, message: 30 };

/** Passes on an embed's states, but of the replay only the last. */
export class ReplayFilter {
  #onState: (state: number) => void;
  #onEnd: () => void;
  /** Set during the burst. `lapsed` is whether it has once seemed to be over, just now. */
  #burst: { state: number | undefined; endsAt: number; lapsed: boolean } | undefined;
  #gapTimeout: Job = { run: () => this.#onGap() };

  constructor(onState: (state: number) => void, onEnd: () => void) {
    this.#onEnd = onEnd;
    this.#onState = onState;
  }

  /** Call this for each message. */
  hear(state: number | undefined, isIntroduction: boolean): void {
    if (isIntroduction) this.stop();
    // A hidden tab's timeouts come late, so the gap before a message counts too.
    const lapsed = now() >= (this.#burst?.endsAt ?? Infinity);
    if (lapsed) this.#onGap();
    const burst = this.#burst;
    if (!burst && state !== undefined) this.#onState(state);
    if (!burst && !isIntroduction) return;
    const quiet = now() + QUIET[state === undefined ? 'message' : 'state'];
    const endsAt = Math.max(burst?.endsAt ?? 0, quiet);
    this.#burst = { state: state ?? burst?.state, endsAt, lapsed };
    schedule(this.#gapTimeout, endsAt);
  }

  /** A busy page can cause one gap between messages. So the burst is over only after two gaps in a row. */
  #onGap(): void {
    const { state, lapsed } = this.#burst!;
    this.#burst!.lapsed = true;
    if (!lapsed) return schedule(this.#gapTimeout, now() + QUIET.message);
    this.stop();
    if (state !== undefined) this.#onState(state);
    this.#onEnd();
  }

  stop(): void {
    this.#burst = undefined;
    cancel(this.#gapTimeout);
  }
}
