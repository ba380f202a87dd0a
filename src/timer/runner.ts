import { Ticker } from '../core/time/ticker.js';
import { periodOf, type Tick, type TickRule } from '../core/time/tick-rule.js';
import { adoptCadence, cadenceOf, skipMissed } from './cadence.js';
import { ParserWait } from './parser-wait.js';
import { loadPolling, ProvidedPoller, type Poller, type Update } from './polling.js';
import type { Source } from './source.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { asResponse, isOverloaded } from './response.js';
import type { Rank } from './sharing/election.js';
import type { Timing, Delivery, Status } from './sharing/messages.js';
import { canShare, Share, type Sharer } from './sharing/share.js';
import { Task } from './task.js';

export interface RunnerSettings extends Omit<TickRule, 'held' | 'stretch'> {
  source: Source | undefined;
  fetcher: unknown;
  timeout: number | undefined;
  share: string | undefined;
  /** `asleep` is prerendered, frozen or in the back/forward cache. A grace does not count. */
  tab: 'shown' | 'hidden' | 'asleep';
}

/** Runs a timer element: starts a task on each tick, and hands its outcome to the page and other tabs. */
export class Runner implements Sharer {
  #element: Element;
  #settings: RunnerSettings;
  #ticker: Ticker;
  #task: Task;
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
    this.#task = new Task(this.#ticker, {
      statusChanged: onOutputs,
      announce: () => this.#share?.announce(),
      failed: (error) => this.#fire(new TickErrorEvent(error)),
      settled: () => {
        this.changed();
        skipMissed(this.#ticker, periodOf(this.#settings));
      },
      online: () => this.#onOnline(),
    });
  }

  get status(): Status | undefined {
    return this.#task.status;
  }

  get busy(): boolean {
    return this.#task.requests.unfinished;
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
      else this.#task.requests.abort();
    }
    this.#setShare(settings.share);
    this.changed();
  }

  catchUp(): void {
    this.#ticker.catchUp();
  }

  restart(): void {
    this.#task.backOff.failures = 0;
    this.#ticker.restart();
    this.abort();
    this.#share?.announce(true);
  }

  refresh(): void {
    this.abort();
    this.#ticker.tick('refresh');
  }

  /** Lets go of pending work. */
  abort(): void {
    this.#task.requests.abort();
    this.changed();
  }

  /** Ends everything but the count and the wait, which go on if the element is inserted again. */
  stop(): void {
    this.#setShare(undefined);
    this.#poller?.stop();
    this.#parserWait?.run();
    this.#task.backOff.failures = 0;
    this.abort();
  }

  /** Brings the rule for ticks in line with the settings, the requests and the other tabs. */
  changed(): void {
    const settings = this.#settings;
    const share = this.#share;
    const { failures, stretch } = this.#task.backOff;
    share?.configure(rankOf(settings), settings.tab !== 'asleep', settings.interval);
    // Switching tabs must not add requests to a shared poll, nor to a server that is failing.
    const spare = settings.catchUp === 'always' && (share || failures);
    this.#ticker.configure({
      ...settings,
      catchUp: spare ? 'due' : settings.catchUp,
      held:
        this.#task.requests.busy || share?.mayTick === false || this.#parserWait?.holds === true,
      stretch,
    });
    share?.expectTickAt(this.#ticker.read().due);
    this.#onOutputs();
  }

  timing(): Timing {
    return {
      ...cadenceOf(this.#ticker),
      failures: this.#task.backOff.failures,
      status: this.status,
    };
  }

  adopt(timing: Timing): void {
    this.#task.backOff.failures = timing.failures;
    adoptCadence(this.#ticker, timing);
    this.#task.setStatus(timing.status ?? (timing.failures ? 'error' : this.status && 'ok'));
    this.changed();
  }

  receive({ value, answer }: Delivery): void {
    const { source } = this.#settings;
    const accept = (update: Update): void => {
      if (!this.#task.backOff.failures) this.#task.setStatus('ok');
      this.#deliver(update);
    };
    const refuse = (error: unknown): void => {
      this.#task.setStatus('error');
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

  #onTick(tick: Tick): void {
    const { timeout } = this.#settings;
    const share = this.#share;
    const stamp = share?.announce(tick.reason === 'refresh') ?? 0;
    const track = this.#task.begin(timeout);
    const offer = (update: Update): void => {
      if (share?.publish(stamp, update) !== false) this.#deliver(update);
    };
    const waitUntil = (promise: unknown): void => {
      track(promise, (value) => {
        const response = asResponse(value);
        const fails = Boolean(response && isOverloaded(response));
        return { response, fails, deliver: () => offer({ value }) };
      });
      this.changed();
    };

    const { signal } = this.#task.requests;
    this.#fire(new TickEvent({ ...tick, signal, waitUntil }));
    // A listener may have set these.
    const { source, fetcher } = this.#settings;
    if (!source || signal.aborted || !this.#element.isConnected) return;
    const asking = this.#withPoller((poller) => poller.ask(source, signal, fetcher));
    track(asking, ({ response, update }) => ({
      response,
      fails: false,
      deliver: () => update && offer(update),
    }));
    this.changed();
  }

  /** Every tab hears this by itself, so there is nothing to announce. */
  #onOnline(): void {
    this.#task.backOff.failures = 0;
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
