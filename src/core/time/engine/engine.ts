// Ticks, back-off and sharing, with no element. The timer element and `createPoller` both run on this.

import type { Rank } from '../sharing/election.js';
import type { Delivery, Sender, Status, Timing } from '../sharing/messages.js';
import { canShare, Share, type Sharer } from '../sharing/share.js';
import { periodOf, type Tick, type TickRule } from '../tick-rule.js';
import { Ticker } from '../ticker.js';
import type { PagePhase } from '../../presence/signals/page.js';
import { BackOff } from './back-off.js';
import { adoptCadence, cadenceOf, skipMissed, waitAfresh, waitAtLeast } from './cadence.js';
import { asResponse, failedStatusOf, isOverloaded, retryDelay } from './response.js';
import { TickWork, type WorkListener } from './tick-work.js';

export interface EngineSettings extends Omit<TickRule, 'stretch'> {
  /** What the page itself says. A grace does not count. */
  page: PagePhase | undefined;
  timeout: number | undefined;
  share: string | undefined;
  /** What it polls, if timers of another address must not use its answers. */
  address?: string | undefined;
}

/** What a piece of a tick's work came to. With no `delivery`, there is nothing new. */
export interface Outcome<Result extends Delivery> {
  response: Response | undefined;
  delivery: Result | undefined;
}

export interface EngineUser<Result extends Delivery> {
  readonly sender: Sender;
  /** `add` holds the next tick until its promise settles. */
  onTick(tick: Tick, signal: AbortSignal, add: AddWork<Result>): void;
  onResult(result: Result): void;
  /** Another tab has a result. Hand it to `accept` or `refuse`. */
  onShared: Sharer['receive'];
  leavesPoller?: Sharer['leavesPoller'];
  onError(error: unknown): void;
  /** `status` or `busy` may have changed. */
  onChange(): void;
}

export type AddWork<Result extends Delivery> = <Value>(
  promise: Value,
  outcomeOf: (value: Awaited<Value>) => Outcome<Result>,
) => void;

/** For work whose value is the result as it is. */
export const plainOutcome = (value: unknown): Outcome<Delivery> => ({
  response: asResponse(value),
  delivery: { value },
});

/** A page that is prerendered, frozen or in the back/forward cache takes no part in sharing. */
export const isAwake = ({ page }: EngineSettings): boolean =>
  page !== 'suspended' && page !== 'prerender';

/** From this many failures in a row on, the fault may be this tab's own, such as a token that has expired. */
const FAILURES_TO_MAKE_WAY = 3;

function rankOf(settings: EngineSettings): Rank {
  if (periodOf(settings) === Infinity) return 'none';
  return settings.state === 'visible' && settings.page !== 'hidden' ? 'front' : 'back';
}

export class Engine<Result extends Delivery> implements Sharer, WorkListener {
  status: Status | undefined;
  /** That of the response of the latest failure in any tab, until a success. */
  httpStatus: number | undefined;
  /** Whether the latest tick, of this tab or another, began work that has had no outcome. */
  isUnanswered = false;
  #user: EngineUser<Result>;
  #settings: EngineSettings;
  #ticker: Ticker;
  #work: TickWork | undefined;
  #backOff = new BackOff(() => this.#onOnline());
  #isAnotherTabsTick = false;
  #shareKey: string | undefined;
  #share: Share | undefined;

  constructor(settings: EngineSettings, user: EngineUser<Result>) {
    this.#user = user;
    this.#settings = settings;
    this.#ticker = new Ticker(settings, (tick) => this.#onTick(tick));
  }

  get busy(): boolean {
    return this.#work?.isBusy ?? false;
  }

  get sender(): Sender {
    return this.#user.sender;
  }

  configure(settings: EngineSettings): void {
    this.#settings = settings;
    this.#backOff.listen(true);
    this.#setShare(settings.share, settings.address);
    this.changed();
  }

  catchUp(): void {
    this.#ticker.catchUp();
  }

  restart(): void {
    this.#backOff.failures = 0;
    this.isUnanswered = false;
    this.#ticker.restart();
    this.abort();
    this.#share?.announce(true);
  }

  refresh(): void {
    this.abort();
    this.#ticker.tick('refresh');
  }

  /** Aborts pending work that is no longer wanted. */
  abort(): void {
    // Another tab's tick may be what takes its place.
    if (this.#work?.isPending && !this.#isAnotherTabsTick) this.#setUnanswered(false);
    this.#work?.abort();
    this.changed();
  }

  /** Aborts pending work that is still wanted. Its tick comes again as soon as one may. */
  interrupt(): void {
    const isLatest = this.#work?.isBusy && !this.#work.hasFailed && !this.#isAnotherTabsTick;
    if (!isLatest) return this.abort();
    this.#ticker.amend(() => ({ isInterrupted: true }));
    this.#work!.abort();
    this.changed();
  }

  /** For a timer that has left the page. All that it knows stays, and goes on with the next `configure`. */
  stop(): void {
    this.#settings = { ...this.#settings, page: 'suspended' };
    this.interrupt();
    this.#backOff.listen(false);
  }

  accept(result: Result): void {
    if (!this.#backOff.failures) this.#setStatus('ok');
    this.#user.onResult(result);
  }

  refuse(error: unknown): void {
    this.#setStatus('error');
    this.#user.onError(error);
  }

  /** Brings the rule for ticks in line with the settings, the requests and the other tabs. */
  changed(): void {
    const settings = this.#settings;
    const share = this.#share;
    const { failures, stretch } = this.#backOff;
    share?.configure(rankOf(settings), isAwake(settings), settings.interval);
    // Switching tabs must not add requests to a shared poll, nor to a server that is failing.
    const mustSaveRequests = settings.catchUp === 'always' && (share || failures);
    this.#ticker.configure({
      ...settings,
      catchUp: mustSaveRequests ? 'due' : settings.catchUp,
      held: settings.held || this.#work?.isPending || share?.mayTick === false,
      stretch,
    });
    if (share) {
      const { due, isInterrupted } = this.#ticker.read();
      const isElsewhere = this.isUnanswered && !isInterrupted;
      share.expectTickAt(due);
      share.expectOutcomeFrom(this.#work?.isPending ? 'this' : isElsewhere ? 'another' : undefined);
    }
    this.#user.onChange();
  }

  timing(): Timing {
    return {
      ...cadenceOf(this.#ticker),
      failures: this.#backOff.failures,
      status: this.status,
      httpStatus: this.httpStatus,
      unanswered: this.isUnanswered,
    };
  }

  adopt(timing: Timing): void {
    this.#backOff.failures = timing.failures;
    this.httpStatus = timing.httpStatus;
    this.isUnanswered = timing.unanswered === true;
    this.#isAnotherTabsTick = true;
    adoptCadence(this.#ticker, timing);
    this.#setStatus(timing.status ?? (timing.failures ? 'error' : this.status && 'ok'));
    this.changed();
  }

  receive(delivery: Delivery, stamp: number, sender: Sender | undefined): void {
    this.#user.onShared(delivery, stamp, sender);
  }

  leavesPoller(): boolean {
    return this.#user.leavesPoller?.() ?? false;
  }

  requestLost(): void {
    this.#ticker.amend(() => ({ isInterrupted: true }));
    this.changed();
  }

  refused(): void {
    this.#share?.close();
    this.#share = undefined;
    this.changed();
  }

  onRejected(work: TickWork, error: unknown): void {
    this.#noteOutcome(work, true, (Object(error) as { response?: unknown }).response ?? error);
    this.#user.onError(error);
  }

  onSettled(work: TickWork): void {
    const hasRecovered = !work.hasFailed && this.#backOff.failures > 0;
    if (hasRecovered) this.#backOff.failures = 0;
    if (!this.#isAnotherTabsTick) this.isUnanswered = false;
    if (work.hasFailed && this.#backOff.failures >= FAILURES_TO_MAKE_WAY) this.#share?.makeWay();
    this.changed();
    skipMissed(this.#ticker, periodOf(this.#settings));
    if (hasRecovered || !this.#isAnotherTabsTick) this.#share?.announce();
  }

  #setUnanswered(isUnanswered: boolean): void {
    if (isUnanswered === this.isUnanswered) return;
    this.isUnanswered = isUnanswered;
    this.#share?.announce();
  }

  #onTick(tick: Tick): void {
    const share = this.#share;
    this.isUnanswered = this.#isAnotherTabsTick = false;
    const stamp = share?.announce(tick.reason === 'refresh') ?? 0;
    if (!this.#work || this.#work.signal.aborted) this.#work = new TickWork(this);
    const work = this.#work;
    work.begin(this.#settings.timeout);
    this.#user.onTick(tick, work.signal, (promise, outcomeOf) => {
      work.add(promise, (value) => {
        const { response, delivery } = outcomeOf(value);
        this.#noteOutcome(work, Boolean(response && isOverloaded(response)), response);
        if (delivery && share?.publish(stamp, delivery) !== false) this.#user.onResult(delivery);
      });
      this.changed();
      if (work.isPending) this.#setUnanswered(true);
    });
  }

  /** Sets the status, and how long to wait. A tick backs off once, however many of its promises fail. */
  #noteOutcome(work: TickWork, fails: boolean, response: unknown): void {
    const delay = retryDelay(response);
    if (delay) waitAtLeast(this.#ticker, delay);
    const isFirstFailure = fails && !work.hasFailed;
    if (isFirstFailure) {
      work.hasFailed = true;
      waitAfresh(this.#ticker);
      this.#backOff.failures++;
    }
    if (isFirstFailure || !work.hasFailed)
      this.httpStatus = fails ? failedStatusOf(response) : undefined;
    const isNewStatus = this.#setStatus(work.hasFailed ? 'error' : 'ok');
    if (isNewStatus || isFirstFailure || delay) this.#share?.announce();
  }

  /** Returns whether that is a change. */
  #setStatus(status: Status | undefined): boolean {
    if (status === this.status) return false;
    this.status = status;
    this.#user.onChange();
    return true;
  }

  /** Every tab hears this by itself, so there is nothing to announce. */
  #onOnline(): void {
    this.#backOff.failures = 0;
    this.#ticker.amend(() => ({ isInterrupted: true }));
    this.abort();
  }

  #setShare(name?: string, address?: string): void {
    const key = name && `${name} ${address}`;
    if (key === this.#shareKey) return;
    this.isUnanswered &&= !this.#isAnotherTabsTick;
    this.#shareKey = key;
    this.#share?.close();
    this.#share = name && canShare() ? new Share(name, address, this) : undefined;
  }
}
