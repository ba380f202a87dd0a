import { now } from '../../core/time/clock.js';
import { cancel, schedule } from '../../core/time/scheduler.js';
import { pageSignal } from '../../core/presence/signals/page.js';
import { Election, type Rank } from './election.js';
import { holdLock, isLockHeld } from './locks.js';
import { isMessage, VERSION, type Beat, type Message, type Result } from './messages.js';

/** How many milliseconds a tab that joins waits to hear the cadence before it goes by its own. */
const ANSWER_WAIT = 500;

/** The timer, as sharing sees it. */
export interface Sharer {
  beat(): Beat;
  adopt(beat: Beat): void;
  receive(value: unknown): void;
  /** `mayTick`, or the page's state, has changed. */
  changed(): void;
}

export const canShare = (): boolean => Boolean(navigator.locks && globalThis.BroadcastChannel);

/** One timer's tie to the timers of the same name in other tabs. */
export class Share {
  readonly name: string;
  #key: string;
  #timer: Sharer;
  #election: Election;
  #unsubscribe: () => void;
  #channel: BroadcastChannel | undefined;
  #membership: AbortController | undefined;
  /** Whether this tab has heard the cadence, or knows that there is none to hear. */
  #informed = false;
  #stamp = 0;
  #result: Result | undefined;

  #becomeInformed = {
    run: (): void => {
      cancel(this.#becomeInformed);
      this.#informed = true;
      this.#timer.changed();
    },
  };

  constructor(name: string, timer: Sharer) {
    this.name = name;
    this.#key = `visibility-elements:${VERSION}:${name}`;
    this.#timer = timer;
    this.#election = new Election(this.#key, () => timer.changed());
    let constructed = false;
    this.#unsubscribe = pageSignal.subscribe((phase) => {
      // A lock or an open channel keeps a page out of the back/forward cache.
      if (phase === 'suspended' || phase === 'prerender') this.#leave();
      else this.#join();
      if (constructed) timer.changed();
    });
    constructed = true;
  }

  get mayTick(): boolean {
    return this.#informed && this.#election.leading;
  }

  setRank(rank: Rank): void {
    this.#election.setRank(this.#channel ? rank : 'none');
  }

  /** Tells the other tabs that the beat has changed. Returns the new beat's stamp. */
  announce(): number {
    this.#stamp = Math.max(this.#stamp + 1, Date.now());
    this.#post('news');
    return this.#stamp;
  }

  /**
   * Hands the other tabs a result of the tick with this stamp. Returns false if a later tick has
   * already had one, and throws if the value cannot be cloned.
   */
  publish(stamp: number, value: unknown): boolean {
    const latest = this.#result;
    if (latest && latest.stamp > stamp) return false;
    const index = latest?.stamp === stamp ? latest.index + 1 : 0;
    this.#result = { stamp, index, value: structuredClone(value) };
    this.#post('news', this.#result);
    return true;
  }

  close(): void {
    this.#unsubscribe();
    this.#leave();
  }

  #join(): void {
    if (this.#channel) return;
    const { signal } = (this.#membership = new AbortController());
    this.#channel = new BroadcastChannel(this.#key);
    this.#channel.onmessage = ({ data }) => isMessage(data) && this.#hear(data);
    this.#post('hello', this.#result);
    // Every member holds a shared lock, so a lone tab knows at once that no answer will come.
    const member = `${this.#key}:member`;
    void isLockHeld(member)
      .catch(() => false)
      .then((others) => {
        if (signal.aborted) return;
        if (!this.#informed) schedule(this.#becomeInformed, now() + (others ? ANSWER_WAIT : 0));
        holdLock(member, signal, { mode: 'shared' }).catch(() => {});
      });
  }

  #leave(): void {
    this.#election.setRank('none');
    this.#membership?.abort();
    this.#channel?.close();
    this.#channel = undefined;
    this.#informed = false;
    cancel(this.#becomeInformed);
  }

  #post(type: Message['type'], result?: Result): void {
    const stamp = this.#stamp;
    const message: Message = { ...this.#timer.beat(), version: VERSION, type, stamp, result };
    this.#channel?.postMessage(message);
  }

  #hear(message: Message): void {
    const { type, stamp, result } = message;
    // Until the first tick, the tab that has waited longest sets the cadence.
    if (stamp > this.#stamp || (!this.#stamp && message.age > this.#timer.beat().age)) {
      this.#stamp = stamp;
      this.#timer.adopt(message);
    }
    if (type === 'hello' && this.#informed) this.#post('answer', this.#result);
    if (type !== 'hello' && !this.#informed) this.#becomeInformed.run();
    const latest = this.#result;
    if (result && (!latest || (result.stamp - latest.stamp || result.index - latest.index) > 0)) {
      this.#result = structuredClone(result);
      this.#timer.receive(result.value);
    }
  }
}
