import {
  Engine,
  plainOutcome,
  type AddWork,
  type EngineSettings,
  type EngineUser,
} from '../core/time/engine/engine.js';
import type { Delivery } from '../core/time/sharing/messages.js';
import type { Tick } from '../core/time/tick-rule.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { ParserWait } from './parser-wait.js';
import { loadPolling, ProvidedPoller, type Poller, type Update } from './polling.js';
import type { Source } from './source.js';

export interface RunnerSettings extends Omit<EngineSettings, 'held'> {
  source: Source | undefined;
  fetcher: unknown;
}

/** Ties a timer element to its engine: ticks and outcomes become events, and answers become content. */
export class Runner implements EngineUser<Update> {
  readonly engine: Engine<Update>;
  readonly onChange: () => void;
  #element: Element;
  #settings: RunnerSettings;
  #poller: Poller | undefined;
  #parserWait: ParserWait | undefined;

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

  onShared({ value, answer }: Delivery): void {
    const { engine } = this;
    const { source } = this.#settings;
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
    this.engine.configure({ ...this.#settings, held: this.#parserWait?.holds });
  }

  /** Calls `action` at once if the code of `poll` is here, and else when that has loaded. */
  #withPoller<Result>(action: (poller: Poller) => Result): Result | Promise<Awaited<Result>> {
    const run = (): Result =>
      action((this.#poller ??= new ProvidedPoller!(this.#element, this.onChange)));
    return ProvidedPoller ? run() : (loadPolling().then(run) as Promise<Awaited<Result>>);
  }

  #fire(event: Event): void {
    this.onChange();
    this.#element.dispatchEvent(event);
  }
}
