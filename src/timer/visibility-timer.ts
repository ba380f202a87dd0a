import type { PropertyDeclarations } from '@lit/reactive-element';
import { DEFAULTED, FLAG, OUTPUT, TEXT } from '../controller/properties.js';
import { VisibilityElement, type VisibilityEventMap } from '../controller/visibility-element.js';
import { parseDuration, parsePeriod, type Duration } from '../core/values/duration.js';
import { parseCatchUp, type CatchUp } from '../core/time/tick-rule.js';
import { isOn, parseName, tidy } from '../core/values/values.js';
import { parseSelector } from '../core/values/selector.js';
import { parseAddress, type Source } from './source.js';
import type { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import type { Fetcher } from './polling.js';
import { Runner, type RunnerSettings } from './runner.js';
import type { Status } from '../core/time/sharing/messages.js';

export interface VisibilityTimerEventMap extends VisibilityEventMap {
  tick: TickEvent;
  result: ResultEvent;
  tickerror: TickErrorEvent;
}

const DEFAULT_INTERVAL = 1000;
const POLL_TIMEOUT = 30_000;
const SHORTEST_INTERVAL = 16;
const OUTPUTS = ['status', 'busy', 'stale'] as const;
const SELECTORS = ['select', 'target'] as const;

/** A bare number under this was probably meant as seconds. */
const SUSPICIOUS_INTERVAL = 100;

/**
 * Dispatches ticks while somebody is looking. With `poll`, keeps its children fresh from a server.
 *
 * @tag visibility-timer
 * @fires {TickEvent} tick - Time for the work. Has `count`, `elapsed`, `state`, `reason`, `signal` and `waitUntil(promise)`. Bubbles.
 * @fires {ResultEvent} result - `poll` got an answer or a promise given to `waitUntil` was fulfilled, here or in a tab that shares the timer. Has `value`. Bubbles.
 * @fires {TickErrorEvent} tickerror - `poll` failed, a promise given to `waitUntil` was rejected, or the time ran out. Has `error`. Bubbles.
 */
export class VisibilityTimer extends VisibilityElement<VisibilityTimerEventMap> {
  static override properties: PropertyDeclarations = {
    interval: DEFAULTED,
    hiddenInterval: { ...TEXT, attribute: 'hidden-interval' },
    catchUp: { ...DEFAULTED, attribute: 'catch-up' },
    immediate: FLAG,
    paused: FLAG,
    aligned: FLAG,
    share: TEXT,
    poll: {
      ...TEXT,
      converter: {
        toAttribute: (value) => (typeof value === 'boolean' ? (value ? '' : null) : value),
      },
    },
    select: TEXT,
    target: TEXT,
    ignoreFields: { ...TEXT, attribute: 'ignore-fields' },
    timeout: TEXT,
    fetcher: { attribute: false },
    status: OUTPUT,
    busy: OUTPUT,
    stale: OUTPUT,
  };

  /**
   * Time between ticks while visible.
   * @attribute interval
   */
  declare interval: Duration | null | undefined;

  /**
   * Time between ticks while away, counted from the last tick. No ticks if absent.
   * @attribute hidden-interval
   */
  declare hiddenInterval: Duration | null | undefined;

  /**
   * What a return does. `due` ticks once if a tick is overdue. `always` ticks on every return, except after a failure. With `never`, time away does not count.
   * @attribute catch-up
   */
  declare catchUp: CatchUp;

  /**
   * The first tick comes as soon as it may, with no wait.
   * @attribute immediate
   */
  declare immediate: boolean;

  /**
   * No ticks, and the wait stands still. A return does not lift it.
   * @attribute paused
   */
  declare paused: boolean;

  /**
   * Ticks fall on multiples of the interval in local time, for clocks and countdowns.
   * @attribute aligned
   */
  declare aligned: boolean;

  /**
   * A name. Among the tabs of one origin, one timer of that name ticks for all.
   * @attribute share
   */
  declare share: string | null | undefined;

  /**
   * An address to GET on each tick, whose answer updates the children. Empty means the page's own.
   * @attribute poll
   */
  declare poll: string | boolean | null | undefined;

  /**
   * A CSS selector for the part of an HTML answer whose children are used. Without it, the timer looks for itself or its `id` in the answer. If neither is there, it uses all of the answer.
   * @attribute select
   */
  declare select: string | null | undefined;

  /**
   * A CSS selector for an element inside the timer. Its children are updated, in place of the timer's. Rows, cells and options need it.
   * @attribute target
   */
  declare target: string | null | undefined;

  /**
   * The names of hidden fields, read-only fields and buttons that name no record, with spaces between. A poll may change them while a form holds input.
   * @attribute ignore-fields
   */
  declare ignoreFields: string | null | undefined;

  /**
   * How long a tick's work may take before it counts as failed. If absent, 30 s with `poll` and no limit without.
   * @attribute timeout
   */
  declare timeout: Duration | null | undefined;

  /** A function that `poll` calls in place of `fetch`, to add headers or credentials or to make a POST. */
  declare fetcher: Fetcher | null | undefined;

  #runner: Runner | undefined;
  /** The outputs that have ever been set. Until then, an attribute of such a name is the page's own. */
  #ownOutputs: Set<string> | undefined;
  #wasPaused = false;

  constructor() {
    super();
    this.interval = '1s';
    this.catchUp = 'due';
    this.immediate = false;
    this.paused = false;
    this.aligned = false;
  }

  /**
   * `ok` or `error`, from the latest outcome. Absent before the first. A write is ignored.
   * @attribute status
   * @readonly
   */
  get status(): Status | null {
    return this.#runner?.engine.status ?? null;
  }

  set status(_ignored: Status | null) {
    this.#reflectOutputs();
  }

  /**
   * Set while a tick's work is pending. A write is ignored.
   * @attribute busy
   * @readonly
   */
  get busy(): boolean {
    return this.#runner?.engine.busy ?? false;
  }

  set busy(_ignored: boolean) {
    this.#reflectOutputs();
  }

  /**
   * Set while a part of the latest answer is held back to protect the user's input. A write is ignored.
   * @attribute stale
   * @readonly
   */
  get stale(): boolean {
    return this.#runner?.stale ?? false;
  }

  set stale(_ignored: boolean) {
    this.#reflectOutputs();
  }

  /** Starts the wait and the count again, and aborts pending work. */
  restart(): void {
    this.#runner?.engine.restart();
  }

  /** Ticks now, in place of any pending work, and starts the wait again. */
  refresh(): void {
    if (this.isRunning && this.state !== 'prerender') this.#runner?.engine.refresh();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override sync(): void {
    const interval = this.interval == null ? DEFAULT_INTERVAL : this.#readInterval('interval');
    const paused = isOn(this.paused);
    const source = this.#readSource();
    const settings: RunnerSettings = {
      state: this.state,
      page: this.presenceNow.readings.page,
      interval: interval ?? Infinity,
      hiddenInterval: this.#readInterval('hiddenInterval'),
      catchUp: this.settings.read('catchUp', parseCatchUp),
      immediate: isOn(this.immediate),
      aligned: isOn(this.aligned),
      paused: paused || !interval || !this.isRunning,
      share: this.settings.read('share', parseName),
      source,
      fetcher: this.fetcher,
      timeout: this.settings.read('timeout', parsePeriod) ?? (source && POLL_TIMEOUT),
    };
    this.#runner ??= new Runner(this, settings, () => this.#reflectOutputs());
    this.#runner.configure(settings);
    const justPaused = paused && !this.#wasPaused;
    this.#wasPaused = paused;
    if (justPaused) this.#runner.engine.interrupt();
  }

  protected override afterStateChange(): void {
    this.#runner?.engine.catchUp();
  }

  protected override removed(): void {
    this.#runner?.stop();
  }

  #reflectOutputs(): void {
    for (const name of OUTPUTS) {
      const value = this[name];
      if (value && this.isRunning) (this.#ownOutputs ??= new Set()).add(name);
      if (this.#ownOutputs?.has(name)) this.reflect(name, value === true ? '' : value || null);
    }
  }

  /** With a bad selector there is no request, as any other part of the answer would be wrong. */
  #readSource(): Source | undefined {
    const address = this.settings.read('poll', parseAddress);
    if (address === undefined) return undefined;
    const [select, target] = SELECTORS.map((name) => this.settings.read(name, parseSelector));
    const source = { address, select, target };
    return SELECTORS.some((name) => this.settings.has(name) && !source[name]) ? undefined : source;
  }

  #readInterval(property: 'interval' | 'hiddenInterval'): number | undefined {
    return this.settings.read(property, (value, name) => {
      const interval = parseDuration(value, name, SHORTEST_INTERVAL);
      if (interval < SUSPICIOUS_INTERVAL && !/[a-z]/.test(tidy(value))) {
        const advice = `is read as milliseconds. Write "${interval}s" or "${interval}ms".`;
        this.settings.report(property, 'warn', `${name}="${interval}" ${advice}`);
      }
      return interval;
    });
  }
}
