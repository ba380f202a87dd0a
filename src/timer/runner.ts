import {
  Engine,
  isAwake,
  plainOutcome,
  type AddWork,
  type EngineSettings,
  type EngineUser,
} from '../core/time/engine/engine.js';
import type { Delivery, Sender } from '../core/time/sharing/messages.js';
import type { Tick } from '../core/time/tick-rule.js';
import { AddressWatch } from './address-watch.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { ParserWait } from './parser-wait.js';
import { PollerWatch } from './poller-watch.js';
import { loadPolling, providedPoller, type ContentPoller, type Update } from './polling.js';
import { resolveAddress, type Source } from './source.js';

export interface RunnerSettings extends Omit<EngineSettings, 'held' | 'address'> {
  source: Source | undefined;
  fetcher: unknown;
}

/** Ties a timer element to its engine: ticks and outcomes become events, and answers become content. */
export class Runner implements EngineUser<Update> {
  readonly sender = 'timer';
  readonly engine: Engine<Update>;
  readonly onChange: () => void;
  #element: Element;
  #settings: RunnerSettings;
  #poller: ContentPoller | undefined;
  #parserWait: ParserWait | undefined;
  #addressWatch: AddressWatch | undefined;
  #pollerWatch = new PollerWatch();

  /** `onChange` is called when `status`, `busy` or `stale` may have changed. */
  constructor(element: Element, settings: RunnerSettings, onChange: () => void) {
    this.onChange = onChange;
    this.#element = element;
    this.#settings = settings;
    this.engine = new Engine(settings, this);
  }

  get stale(): boolean {
    return this.#poller?.stale ?? false;
  }

  configure(settings: RunnerSettings): void {
    const { source, immediate, paused, interval } = settings;
    const isNewSource = JSON.stringify(source) !== JSON.stringify(this.#settings.source);
    this.#settings = settings;
    // The poller notes the content at once, before scripts can change it. A tick reports a failure.
    if (source && !this.#poller) this.#withPoller(() => {})?.catch(() => {});
    if (immediate && !paused && this.#element.ownerDocument.readyState === 'loading') {
      this.#parserWait ??= new ParserWait(this.#element, interval, () => this.#configureEngine());
    }
    if (isNewSource) this.#poller?.reset();
    this.#configureEngine();
    // What is on its way answers the old question.
    if (isNewSource) this.engine[immediate && source ? 'restart' : 'abort']();
  }

  stop(): void {
    this.#poller?.stop();
    this.#parserWait?.end();
    this.#addressWatch?.follow();
    this.engine.stop();
  }

  onTick(tick: Tick, signal: AbortSignal, add: AddWork<Update>): void {
    const waitUntil = (promise: unknown): void => add(promise, plainOutcome);
    this.#fire(new TickEvent({ ...tick, signal, waitUntil }));
    // A listener may have set these.
    const { source, fetcher } = this.#settings;
    if (!source || signal.aborted || !this.#element.isConnected) return;
    add(
      this.#withPoller((poller) => poller.ask(source, signal, fetcher)),
      (outcome) => outcome,
    );
  }

  onResult(update: Update): void {
    update.apply?.();
    this.#fire(new ResultEvent(update.value));
  }

  leavesPoller(): boolean {
    const { source, share } = this.#settings;
    if (!source || !this.#pollerWatch.leave(share!)) return false;
    this.#configureEngine();
    return true;
  }

  onShared({ value, answer }: Delivery, stamp: number, sender: Sender | undefined): void {
    const { engine } = this;
    const { source } = this.#settings;
    if (!sender && this.#pollerWatch.showsPoller(stamp, answer) && this.leavesPoller()) return;
    if (!answer || !source) return engine.accept({ value });
    const refuse = (error: unknown): void => engine.refuse(error);
    try {
      this.#withPoller((poller) => engine.accept(poller.read(answer, source)))?.catch(refuse);
    } catch (error) {
      refuse(error);
    }
  }

  onError(error: unknown): void {
    this.#fire(new TickErrorEvent(error));
  }

  #configureEngine(): void {
    const settings = this.#settings;
    const { source } = settings;
    const name = source ? this.#pollerWatch.nameFor(settings.share) : settings.share;
    // Timers that poll their own page share whatever pages those are.
    const address = name && source?.address ? resolveAddress(source.address).href : undefined;
    if (address) this.#addressWatch ??= new AddressWatch(() => this.#configureEngine());
    const share = this.#addressWatch?.follow(name, address, isAwake(settings)) ?? name;
    this.engine.configure({ ...settings, share, address, held: this.#parserWait?.holds });
  }

  /** Calls `action` at once if the code of `poll` is here, and else when that has loaded. */
  #withPoller<Result>(
    action: (poller: ContentPoller) => Result,
  ): Result | Promise<Awaited<Result>> {
    const run = (): Result =>
      action((this.#poller ??= new (providedPoller()!)(this.#element, this.onChange)));
    return providedPoller() ? run() : (loadPolling().then(run) as Promise<Awaited<Result>>);
  }

  #fire(event: Event): void {
    this.onChange();
    this.#element.dispatchEvent(event);
  }
}
