import { Ticker } from '../core/time/ticker.js';
import { periodOf, type Tick, type TickRule } from '../core/time/tick-rule.js';
import { BackOff } from '../core/time/engine/back-off.js';
import { adoptCadence, cadenceOf, skipMissed, waitAfresh, waitAtLeast } from '../core/time/engine/cadence.js';
import { ParserWait } from './parser-wait.js';
import { loadPolling, ProvidedPoller, type Poller, type Update } from './polling.js';
import type { Source } from './source.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { asResponse, isOverloaded, retryDelay } from '../core/time/engine/response.js';
import type { Rank } from '../core/time/sharing/election.js';
import type { Timing, Delivery, Status } from '../core/time/sharing/messages.js';
import { canShare, Share, type Sharer } from '../core/time/sharing/share.js';
import { TickWork, type WorkListener } from '../core/time/engine/tick-work.js';

export interface RunnerSettings extends Omit<TickRule, 'held' | 'stretch'> {
  source: Source | undefined;
  fetcher: unknown;
  timeout: number | undefined;
  share: string | undefined;
  /** `asleep` is prerendered, frozen or in the back/forward cache. A grace does not count. */
  tab: 'shown' | 'hidden' | 'asleep';
}

/** Runs a timer element: starts the work of each tick, and hands its outcome to the page and other tabs. */
export class Runner implements Sharer, WorkListener {
  status: Status | undefined;
  #element: Element;
  #settings: RunnerSettings;
  #ticker: Ticker;
  #work: TickWork | undefined;
  #backOff = new BackOff(() => this.#onOnline());
  #poller: Poller | undefined;
  #parserWait: ParserWait | undefined;
  #onOutputs: () => void;
  #shareName: string | undefined;
  #share: Share | undefined;

  /** `onOutputs` is called when `status`, `busy` or `stale` may have changed. */
  constructor(element: Element, settings: RunnerSettings, onOutputs: () => void) {
    this.#onOutputs = onOutputs;
    this.#element = element;
    this.#settings = settings;
    this.#ticker = new Ticker(settings, (tick) => this.#onTick(tick));
  }

  get busy(): boolean {
    return this.#work?.isBusy ?? false;
  }

  get stale(): boolean {
    return this.#poller?.stale ?? false;
  }

  configure(settings: RunnerSettings): void {
    const { source } = settings;
    const isNewSource = JSON.stringify(source) !== JSON.stringify(this.#settings.source);
    this.#settings = settings;
    // The poller notes the content at once, before scripts can change it. A tick reports a failure.
    if (source && !this.#poller) this.#withPoller(() => {})?.catch(() => {});
    if (
      settings.immediate &&
      !settings.paused &&
      this.#element.ownerDocument.readyState === 'loading'
    ) {
      this.#parserWait ??= new ParserWait(this.#element, settings.interval, () => this.changed());
    }
    if (isNewSource) {
      // What is on its way answers the old question.
      this.#poller?.reset();
      if (settings.immediate && source) this.restart();
      else this.#work?.abort();
    }
    this.#setShare(settings.share);
    this.changed();
  }

  catchUp(): void {
    this.#ticker.catchUp();
  }

  restart(): void {
    this.#backOff.failures = 0;
    this.#ticker.restart();
    this.abort();
    this.#share?.announce(true);
  }

  refresh(): void {
    this.abort();
    this.#ticker.tick('refresh');
  }

  /** Aborts pending work. */
  abort(): void {
    this.#work?.abort();
    this.changed();
  }

  /** Ends everything but the count and the wait, which go on if the element is inserted again. */
  stop(): void {
    this.#setShare(undefined);
    this.#poller?.stop();
    this.#parserWait?.end();
    this.#backOff.failures = 0;
    this.abort();
  }

  /** Brings the rule for ticks in line with the settings, the requests and the other tabs. */
  changed(): void {
    const settings = this.#settings;
    const share = this.#share;
    const { failures, stretch } = this.#backOff;
    share?.configure(rankOf(settings), settings.tab !== 'asleep', settings.interval);
    // Switching tabs must not add requests to a shared poll, nor to a server that is failing.
    const mustSaveRequests = settings.catchUp === 'always' && (share || failures);
    this.#ticker.configure({
      ...settings,
      catchUp: mustSaveRequests ? 'due' : settings.catchUp,
      held: this.#work?.isPending || share?.mayTick === false || this.#parserWait?.holds === true,
      stretch,
    });
    share?.expectTickAt(this.#ticker.read().due);
    this.#onOutputs();
  }

  timing(): Timing {
    return {
      ...cadenceOf(this.#ticker),
      failures: this.#backOff.failures,
      status: this.status,
    };
  }

  adopt(timing: Timing): void {
    this.#backOff.failures = timing.failures;
    adoptCadence(this.#ticker, timing);
    this.#setStatus(timing.status ?? (timing.failures ? 'error' : this.status && 'ok'));
    this.changed();
  }

  receive({ value, answer }: Delivery): void {
    const { source } = this.#settings;
    const accept = (update: Update): void => {
      if (!this.#backOff.failures) this.#setStatus('ok');
      this.#deliver(update);
    };
    const refuse = (error: unknown): void => {
      this.#setStatus('error');
      this.#fire(new TickErrorEvent(error));
    };
    if (!answer || !source) return accept({ value });
    try {
      this.#withPoller((poller) => accept(poller.read(answer, source)))?.catch(refuse);
    } catch (error) {
      refuse(error);
    }
  }

  refused(): void {
    this.#share?.close();
    this.#share = undefined;
    this.changed();
  }

  onRejected(work: TickWork, error: unknown): void {
    this.#noteOutcome(work, true, (Object(error) as { response?: unknown }).response ?? error);
    this.#fire(new TickErrorEvent(error));
  }

  onSettled(work: TickWork): void {
    const hasRecovered = !work.hasFailed && this.#backOff.failures > 0;
    if (hasRecovered) this.#backOff.failures = 0;
    this.changed();
    skipMissed(this.#ticker, periodOf(this.#settings));
    if (hasRecovered) this.#share?.announce();
  }

  #onTick(tick: Tick): void {
    const share = this.#share;
    const stamp = share?.announce(tick.reason === 'refresh') ?? 0;
    if (!this.#work || this.#work.signal.aborted) this.#work = new TickWork(this);
    const work = this.#work;
    const { signal } = work;
    work.begin(this.#settings.timeout);
    const offer = (update: Update): void => {
      if (share?.publish(stamp, update) !== false) this.#deliver(update);
    };
    const waitUntil = (promise: unknown): void => {
      work.add(promise, (value) => {
        const response = asResponse(value);
        this.#noteOutcome(work, Boolean(response && isOverloaded(response)), response);
        offer({ value });
      });
      this.changed();
    };

    this.#fire(new TickEvent({ ...tick, signal, waitUntil }));
    // A listener may have set these.
    const { source, fetcher } = this.#settings;
    if (!source || signal.aborted || !this.#element.isConnected) return;
    const request = this.#withPoller((poller) => poller.ask(source, signal, fetcher));
    work.add(request, ({ response, update }) => {
      this.#noteOutcome(work, false, response);
      if (update) offer(update);
    });
    this.changed();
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
    const isNewStatus = this.#setStatus(work.hasFailed ? 'error' : 'ok');
    if (isNewStatus || isFirstFailure || delay) this.#share?.announce();
  }

  /** Returns whether that is a change. */
  #setStatus(status: Status | undefined): boolean {
    if (status === this.status) return false;
    this.status = status;
    this.#onOutputs();
    return true;
  }

  /** Every tab hears this by itself, so there is nothing to announce. */
  #onOnline(): void {
    this.#backOff.failures = 0;
    if (this.#settings.state !== 'visible') return this.changed();
    this.#ticker.amend(() => ({ owed: 'interval' }));
    this.abort();
  }

  /** Calls `action` at once if the code of `poll` is here, and else when that has loaded. */
  #withPoller<Result>(action: (poller: Poller) => Result): Result | Promise<Awaited<Result>> {
    const run = (): Result =>
      action((this.#poller ??= new ProvidedPoller!(this.#element, this.#onOutputs)));
    return ProvidedPoller ? run() : (loadPolling().then(run) as Promise<Awaited<Result>>);
  }

  #deliver(update: Update): void {
    update.apply?.();
    this.#fire(new ResultEvent(update.value));
  }

  #setShare(name: string | undefined): void {
    if (name === this.#shareName) return;
    this.#shareName = name;
    this.#share?.close();
    this.#share = name && canShare() ? new Share(name, this) : undefined;
  }

  #fire(event: Event): void {
    this.#onOutputs();
    this.#element.dispatchEvent(event);
  }
}

function rankOf(settings: RunnerSettings): Rank {
  if (periodOf(settings) === Infinity) return 'none';
  return settings.state === 'visible' && settings.tab === 'shown' ? 'front' : 'back';
}
