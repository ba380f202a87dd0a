import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import {
  elementSettings,
  readElementOptions,
  type ElementOptions,
} from '../core/presence/element-signals.js';
import { notifyFollowers } from '../core/presence/gate-status.js';
import { readerOf, type VisibilityOptions } from '../core/presence/options.js';
import { Presence } from '../core/presence/presence.js';
import type { Readings, Signal, Signals } from '../core/presence/readings.js';
import { activityOf } from '../core/presence/signals/idle.js';
import { pageOf } from '../core/presence/signals/other-page.js';
import type { VisibilityState } from '../core/presence/state.js';
import { viewOf } from '../core/dom/view.js';
import { now, slept } from '../core/time/clock.js';
import { requireFunction } from '../core/values/values.js';

export interface VisibilityControllerOptions extends VisibilityOptions {
  /**
   * Called at once on each change, before the host renders, and not at connection.
   * `duration` is the milliseconds spent in `previous`.
   */
  onChange?: (state: VisibilityState, previous: VisibilityState, duration: number) => void;
  /** @internal */
  extension?: Extension;
}

/**
 * The one way in which the elements go beyond the options.
 * @internal
 */
export interface Extension {
  /** Gives the signals to follow, in place of those that the options picked. */
  adapt(signals: Signals, options: ElementOptions): Signals;
  /** The state or a reading may have changed. Comes before `onChange`, and not at connection. */
  changed(): void;
  /** The host has left the page, and was not just moved. */
  removed(): void;
}

/**
 * Frameworks move an element by removing and inserting it, and that must lose nothing. So a host
 * is only `leaving` until the script that removed it has ended.
 * @internal
 */
export type Stage = 'off' | 'on' | 'leaving';

/** Tells a Lit element whether somebody is looking at it, and updates it when that changes. */
export class VisibilityController implements ReactiveController {
  /** @internal */
  hostStage: Stage = 'off';
  #host: ReactiveControllerHost & Element;
  #hooks: VisibilityControllerOptions;
  #options: ElementOptions;
  #presence: Presence;
  /** The document that the signals belong to. */
  #document: Document | undefined;
  #viewport: Signal | undefined;
  /** Absent while the stage is `off`. */
  #state: VisibilityState | undefined;
  #enteredAt = 0;
  #countedUntil = 0;
  #sleptBefore = 0;
  #visibleTime = 0;
  #awayTime = 0;

  constructor(host: ReactiveControllerHost & Element, options: VisibilityControllerOptions = {}) {
    if (options.onChange) requireFunction(options.onChange, 'onChange');
    this.#host = host;
    this.#hooks = { ...options };
    this.#options = readElementOptions(readerOf(options));
    this.#presence = new Presence(elementSettings(host, this.#options), () => this.#follow());
    host.addController(this);
  }

  get state(): VisibilityState {
    return this.#state ?? this.#presence.state;
  }

  get visible(): boolean {
    return this.state === 'visible';
  }

  /**
   * What each signal says now, whatever the state and its grace.
   * @internal
   */
  get readings(): Readonly<Readings> {
    return this.#presence.readings;
  }

  /** Milliseconds spent visible while connected. */
  get visibleTime(): number {
    this.#count();
    return this.#visibleTime;
  }

  /** Milliseconds spent away while connected, not counting prerendering. */
  get awayTime(): number {
    this.#count();
    return this.#awayTime;
  }

  /** Replaces all options but `onChange`, with effect at once. */
  configure(options: VisibilityOptions): void {
    this.configureParsed(readElementOptions(readerOf(options)));
  }

  /**
   * `configure`, for options that are already parsed.
   * @internal
   */
  configureParsed(options: ElementOptions): void {
    const { signals, grace } = elementSettings(this.#host, options, this.#viewport);
    this.#options = options;
    this.#viewport = signals.viewport;
    this.#document = this.#host.ownerDocument;
    const adapted = this.#hooks.extension?.adapt(signals, options) ?? signals;
    this.#presence.configure({ signals: adapted, grace });
  }

  /** Counts as input now, and ends `idle` whatever `wake` says. */
  markActive(): void {
    const view = viewOf(this.#host);
    activityOf(view, pageOf(view)).markActive();
  }

  hostConnected(): void {
    this.#count();
    if (this.#document !== this.#host.ownerDocument) this.configureParsed(this.#options);
    notifyFollowers(this.#host);
    this.hostStage = 'on';
    if (this.#state) return this.#follow();
    this.#presence.start();
    this.#state = this.#presence.state;
    this.#enteredAt = this.#countedUntil;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#count();
    this.hostStage = 'leaving';
    // A promise, because fake clocks replace `queueMicrotask`.
    void Promise.resolve().then(() => {
      if (this.hostStage !== 'leaving') return;
      this.hostStage = 'off';
      this.#presence.stop();
      this.#state = undefined;
      this.#hooks.extension?.removed();
    });
  }

  #follow(): void {
    const previous = this.#state;
    const { state } = this.#presence;
    if (this.hostStage !== 'on' || !previous) return;
    if (state === previous) return this.#hooks.extension?.changed();
    this.#count();
    const duration = this.#countedUntil - this.#enteredAt;
    this.#enteredAt = this.#countedUntil;
    this.#state = state;
    this.#host.requestUpdate();
    this.#hooks.extension?.changed();
    this.#hooks.onChange?.(state, previous, duration);
  }

  #count(): void {
    const time = now();
    const span = this.hostStage === 'on' ? time - this.#countedUntil : 0;
    // System sleep is time away, though nothing could report it.
    const asleep = Math.min(slept - this.#sleptBefore, span);
    if (this.#state === 'visible') {
      this.#visibleTime += span - asleep;
      this.#awayTime += asleep;
    } else if (this.#state !== 'prerender') this.#awayTime += span;
    this.#countedUntil = time;
    this.#sleptBefore = slept;
  }
}
