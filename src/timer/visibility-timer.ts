import type { PropertyDeclarations } from 'lit';
import { DEFAULTED, FLAG, TEXT } from '../controller/properties.js';
import { VisibilityElement, type VisibilityEventMap } from '../controller/visibility-element.js';
import { parseDuration, type Duration } from '../core/values/duration.js';
import { parseCatchUp, type CatchUp } from '../core/time/ticker.js';
import { isOn, parseName, tidy } from '../core/values/values.js';
import type { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { Poll, type PollSettings } from './poll.js';

export interface VisibilityTimerEventMap extends VisibilityEventMap {
  tick: TickEvent;
  result: ResultEvent;
  tickerror: TickErrorEvent;
}

const DEFAULT_INTERVAL = 1000;
const SHORTEST_INTERVAL = 16;

/** A bare number under this was probably meant as seconds. */
const SUSPICIOUS_INTERVAL = 100;

/**
 * Dispatches ticks while somebody is looking. Its children are shown as they are.
 *
 * @tag visibility-timer
 * @fires {TickEvent} tick - Time for the work. Has `count`, `elapsed`, `state`, `reason`, `signal` and `waitUntil(promise)`. Bubbles.
 * @fires {ResultEvent} result - A promise given to `waitUntil` was fulfilled, here or in a tab that shares the timer. Has `value`. Bubbles.
 * @fires {TickErrorEvent} tickerror - A promise given to `waitUntil` was rejected. Has `error`. Bubbles.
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
  };

  /**
   * Time between ticks while visible.
   * @attribute interval
   */
  interval: Duration | null | undefined = '1s';

  /**
   * Time between ticks while away, counted from the last tick. No ticks if absent.
   * @attribute hidden-interval
   */
  declare hiddenInterval: Duration | null | undefined;

  /**
   * What a return does. `due` ticks once if a tick is overdue. `always` ticks on every return. With `never`, time away does not count.
   * @attribute catch-up
   */
  catchUp: CatchUp = 'due';

  /**
   * The first tick comes as soon as it may, with no wait.
   * @attribute immediate
   */
  immediate = false;

  /**
   * No ticks, and the wait stands still. A return does not lift it.
   * @attribute paused
   */
  paused = false;

  /**
   * Ticks fall on multiples of the interval in local time, for clocks and countdowns.
   * @attribute aligned
   */
  aligned = false;

  /**
   * A name. Among the tabs of one origin, one timer of that name ticks for all.
   * @attribute share
   */
  declare share: string | null | undefined;

  #poll: Poll | undefined;

  /** Starts the wait and the count again. */
  restart(): void {
    this.#poll?.restart();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override sync(): void {
    const interval = this.interval == null ? DEFAULT_INTERVAL : this.#readInterval('interval');
    const paused = isOn(this.paused);
    const settings: PollSettings = {
      interval: interval ?? Infinity,
      hiddenInterval: this.#readInterval('hiddenInterval'),
      catchUp: this.settings.read('catchUp', parseCatchUp),
      immediate: isOn(this.immediate),
      aligned: isOn(this.aligned),
      paused: paused || !interval || !this.isRunning,
      share: this.settings.read('share', parseName),
    };
    this.#poll ??= new Poll(this, settings, this.state);
    this.#poll.configure(settings, this.state);
    if (paused) this.#poll.abort();
  }

  protected override afterStateChange(): void {
    this.#poll?.catchUp();
  }

  protected override removed(): void {
    this.#poll?.stop();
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
