import { now } from '../clock.js';
import { cancel, schedule } from '../scheduler.js';
import { Election, type Rank } from './election.js';
import { isLockHeld } from './locks.js';
import {
  channelOf,
  isMessage,
  VERSION,
  type Timing,
  type Delivery,
  type Message,
  type Result,
  type Sender,
} from './messages.js';
import { RequestLock } from './request-lock.js';
import { Watchdog } from './watchdog.js';

/**
 * How many milliseconds a tab that joins waits to hear the cadence before it goes by its own. With
 * no member's lock in sight it still waits a little, as a tab that cannot tick holds none.
 */
const ANSWER_WAIT = { withMembers: 500, without: 250 };

/** The timer, as sharing sees it. */
export interface Sharer {
  readonly sender: Sender;
  timing(): Timing;
  adopt(timing: Timing): void;
  /** `sender` is absent for a tab of a release before 0.6.0. */
  receive(delivery: Delivery, stamp: number, sender: Sender | undefined): void;
  /** A poller has this name. Returns whether the timer has left it for that reason. */
  leavesPoller(): boolean;
  /** Another tab's request will have no outcome. */
  requestLost(): void;
  /** Another tab's tick or restart takes the place of this one's pending work. */
  abort(): void;
  /** `mayTick` has changed. */
  changed(): void;
  /** The browser refuses locks after all. */
  refused(): void;
}

/** A browser that blocks cookies may have the interfaces, and refuse their use. */
export function canShare(): boolean {
  try {
    new BroadcastChannel('').close();
    return Boolean(navigator.locks);
  } catch {
    return false;
  }
}

const warnedNames = new Set<string>();

/** One timer's tie to the timers of the same name in other tabs. */
export class Share {
  #name: string;
  #key: string;
  #address: string | undefined;
  #timer: Sharer;
  #election: Election;
  #watchdog: Watchdog;
  #requestLock: RequestLock;
  #channel: BroadcastChannel | undefined;
  #interval = Infinity;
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

  constructor(name: string, address: string | undefined, timer: Sharer) {
    this.#address = address;
    this.#name = name;
    this.#key = channelOf(name);
    this.#timer = timer;
    this.#election = new Election(this.#key, timer);
    this.#requestLock = new RequestLock(this.#key, () => timer.requestLost());
    this.#watchdog = new Watchdog(
      () => this.#post({ type: 'hello', probe: true }),
      () => this.#election.seize(),
    );
  }

  get mayTick(): boolean {
    return this.#informed && this.#election.leading;
  }

  /** A page that is not `awake` leaves: a lock or a channel keeps it out of the back/forward cache. */
  configure(rank: Rank, awake: boolean, interval: number): void {
    this.#interval = interval;
    if (!awake) return this.close();
    if (!this.#channel) this.#join();
    this.#election.setRank(rank);
  }

  /** Says when a tick is due, by whichever tab. */
  expectTickAt(due: number): void {
    const { rank, leading } = this.#election;
    this.#watchdog.expect(rank === 'front' && !leading ? due : Infinity);
  }

  /** Says which tab the latest tick's outcome is to come from, if it is still to come. */
  expectOutcomeFrom(tab: 'this' | 'another' | undefined): void {
    const watches = tab === 'another' && this.#election.leading;
    this.#requestLock.setRole(
      tab === 'this' && this.#channel ? 'asks' : watches ? 'watches' : undefined,
    );
  }

  /** Lets another visible tab be the one that ticks, if there is one. */
  makeWay(): void {
    this.#election.makeWay();
  }

  /** Tells the other tabs that the timing has changed. Returns the new timing's stamp. */
  announce(supersedes = false): number {
    this.#stamp = Math.max(this.#stamp + 1, Date.now());
    this.#post({ type: 'news', supersedes });
    return this.#stamp;
  }

  /** Hands the other tabs a result of the tick with this stamp, unless a later tick has had one. */
  publish(stamp: number, { value, answer }: Delivery): boolean {
    const latest = this.#result;
    if (latest && latest.stamp > stamp) return false;
    const index = latest?.stamp === stamp ? latest.index + 1 : 0;
    try {
      this.#result = {
        stamp,
        index,
        answer,
        address: this.#address,
        value: structuredClone(value),
      };
      this.#post({ type: 'news', result: this.#result });
    } catch (error) {
      console.error(
        `share="${this.#name}": a result cannot be cloned for the other tabs. ` +
          'Give plain data, such as response.json().',
        error,
      );
    }
    return true;
  }

  close(): void {
    this.#election.setRank('none');
    this.#watchdog.expect(Infinity);
    this.#requestLock.setRole();
    this.#channel?.close();
    this.#channel = undefined;
    this.#informed = false;
    cancel(this.#becomeInformed);
  }

  #join(): void {
    const channel = (this.#channel = new BroadcastChannel(this.#key));
    channel.onmessage = ({ data }) => isMessage(data) && this.#hear(data);
    this.#post({ type: 'hello', result: this.#result });
    void isLockHeld(`${this.#key}:member`)
      .catch(() => false)
      .then((members) => {
        if (channel !== this.#channel || this.#informed) return;
        schedule(this.#becomeInformed, now() + ANSWER_WAIT[members ? 'withMembers' : 'without']);
      });
  }

  #post(fields: Pick<Message, 'type' | 'result' | 'probe' | 'supersedes'>): void {
    const message: Message = {
      ...this.#timer.timing(),
      ...fields,
      version: VERSION,
      stamp: this.#stamp,
      leading: this.#election.leading,
      interval: this.#interval,
      sender: this.#timer.sender,
      address: this.#address,
    };
    this.#channel?.postMessage(message);
  }

  #hear(message: Message): void {
    const { type, stamp, result, address = result?.address } = message;
    if (address && this.#address && address !== this.#address) return;
    if (message.sender === 'poller' && this.#timer.leavesPoller()) return;
    if (message.leading ?? type !== 'hello') this.#watchdog.heardLeader();
    if (type !== 'news') this.#compareIntervals(message.interval);
    if (this.#knowsBetter(message)) {
      this.#stamp = stamp;
      this.#timer.adopt(message);
      if (message.supersedes) this.#timer.abort();
    }
    if (type === 'hello' && this.#informed) {
      this.#post({ type: 'answer', result: message.probe ? undefined : this.#result });
    } else if (type === 'hello' && this.#result && !result && !message.probe) {
      // This tab has only just come back, and its timing may be old. Its result is better than none.
      this.#post({ type: 'hello', result: this.#result });
    } else if (type === 'hello' && (message.interval ?? Infinity) < this.#interval) {
      // It is too soon to answer, but the faster timer must hear of our interval.
      this.#post({ type: 'hello', probe: true });
    }
    if (type !== 'hello' && !this.#informed) this.#becomeInformed.run();
    const latest = this.#result;
    if (result && (!latest || (result.stamp - latest.stamp || result.index - latest.index) > 0)) {
      this.#result = structuredClone(result);
      this.#timer.receive(result, result.stamp, message.sender);
    }
  }

  /** Whether a message's timing is to replace this tab's. */
  #knowsBetter({ type, stamp, age, unanswered, httpStatus }: Message): boolean {
    if (stamp !== this.#stamp) return stamp > this.#stamp;
    const ours = this.#timer.timing();
    // Until the first tick, the tab that has waited longest sets the cadence.
    if (!stamp) return age > ours.age;
    // A tab of an older release may have answered first, and it does not pass these fields on.
    const addsFields = (unanswered && !ours.unanswered) || (httpStatus && !ours.httpStatus);
    return type === 'answer' && Boolean(addsFields);
  }

  /** The faster timer speaks, as it is the one that may be kept waiting. */
  #compareIntervals(theirs = Infinity): void {
    if (theirs === Infinity || theirs <= this.#interval || warnedNames.has(this.#name)) return;
    warnedNames.add(this.#name);
    console.warn(
      `share="${this.#name}" joins timers with different intervals, ` +
        `${this.#interval} ms and ${theirs} ms. Whichever ticks sets the pace for all.`,
    );
  }
}
