import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { resolveOptions, type VisibilityOptions } from '../core/presence/options.js';
import {
  Presence,
  type PresenceSettings,
  type Reading,
  type Signal,
} from '../core/presence/presence.js';
import { activityOf } from '../core/presence/signals/idle.js';
import { pageOf } from '../core/presence/signals/other-page.js';
import { viewportSignal, type ViewportSignal } from '../core/presence/signals/viewport.js';
import type { VisibilityState } from '../core/presence/state.js';
import { viewOf, type View } from '../core/dom/view.js';
import { now } from '../core/time/clock.js';
import { requireFunction } from '../core/values/values.js';
import { whenRemoved } from './when-removed.js';

export interface VisibilityControllerOptions extends VisibilityOptions {
  /**
   * Called at once on each change, before the host renders, and not at connection.
   * `duration` is the milliseconds spent in `previous`.
   */
  onChange?: (state: VisibilityState, previous: VisibilityState, duration: number) => void;
  /**
   * Called when what `reads` answers may have changed, though the state has not.
   * @internal
   */
  onReading?: () => void;
  /**
   * More signals to follow in the host's document.
   * @internal
   */
  moreSignals?: (view: View) => Signal[];
  /**
   * An element inside the host, to watch in the viewport in place of the host.
   * @internal
   */
  part?: Element;
  /**
   * Gives the signal to follow in place of the one for the host's own place in the viewport.
   * @internal
   */
  widenViewport?: (own: Signal) => Signal;
}

/** Tells a Lit element whether somebody is looking at it, and updates it when that changes. */
export class VisibilityController implements ReactiveController {
  #host: ReactiveControllerHost & Element;
  #hooks: VisibilityControllerOptions;
  #options: VisibilityOptions = {};
  #presence: Presence;
  /** The document that the signals belong to. */
  #document: Document | undefined;
  #viewport: ViewportSignal | undefined;
  #connected = false;
  /** Set from connection until the host has really been removed. */
  #state: VisibilityState | undefined;
  #enteredAt = 0;
  #countedUntil = 0;
  #visibleTime = 0;
  #awayTime = 0;

  constructor(host: ReactiveControllerHost & Element, options: VisibilityControllerOptions = {}) {
    if (options.onChange) requireFunction(options.onChange, 'onChange');
    this.#host = host;
    this.#hooks = { ...options };
    this.#presence = new Presence(this.#resolve(options), () => this.#follow());
    host.addController(this);
  }

  get state(): VisibilityState {
    return this.#state ?? this.#presence.state;
  }

  get visible(): boolean {
    return this.state === 'visible';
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
    this.#presence.configure(this.#resolve(options));
  }

  /** Counts as input now, and ends `idle` whatever `wake` says. */
  markActive(): void {
    const view = viewOf(this.#host);
    activityOf(view, pageOf(view)).markActive();
  }

  /**
   * Whether a signal says this now, whatever the state and its grace.
   * @internal
   */
  reads(reading: Reading): boolean {
    return this.#presence.readings.includes(reading);
  }

  /**
   * Whether the state is `offscreen` only because the browser has not reported yet.
   * @internal
   */
  get awaitsViewport(): boolean {
    return this.state === 'offscreen' && this.reads('unobserved');
  }

  /**
   * The options, if they watch the viewport. The same object until they are replaced.
   * @internal
   */
  get viewportOptions(): VisibilityOptions | undefined {
    return this.#viewport && this.#options;
  }

  hostConnected(): void {
    this.#count();
    if (this.#document !== this.#host.ownerDocument) this.configure(this.#options);
    this.#connected = true;
    if (this.#state) return this.#follow();
    this.#presence.start();
    this.#state = this.#presence.state;
    this.#enteredAt = this.#countedUntil;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#count();
    this.#connected = false;
    whenRemoved(
      () => this.#connected,
      () => {
        this.#presence.stop();
        this.#state = undefined;
      },
    );
  }

  #resolve(options: VisibilityOptions): PresenceSettings {
    const host = this.#host;
    const view = viewOf(host);
    let viewport: ViewportSignal | undefined;
    // The last word on the viewport stands until the next, so that new options cause no flicker.
    const watchViewport = (): Signal => {
      viewport = viewportSignal(this.#hooks.part ?? host, options, this.#viewport?.state);
      return this.#hooks.widenViewport?.(viewport) ?? viewport;
    };
    const settings = resolveOptions(options, view, pageOf(view), watchViewport);
    this.#options = { ...options };
    this.#document = host.ownerDocument;
    this.#viewport = viewport;
    settings.signals.push(...(this.#hooks.moreSignals?.(view) ?? []));
    return settings;
  }

  #follow(): void {
    const previous = this.#state;
    const { state } = this.#presence;
    if (!this.#connected || !previous) return;
    if (state === previous) return this.#hooks.onReading?.();
    this.#count();
    const duration = this.#countedUntil - this.#enteredAt;
    this.#enteredAt = this.#countedUntil;
    this.#state = state;
    this.#host.requestUpdate();
    this.#hooks.onChange?.(state, previous, duration);
  }

  #count(): void {
    const time = now();
    const span = this.#connected ? time - this.#countedUntil : 0;
    if (this.#state === 'visible') this.#visibleTime += span;
    else if (this.#state !== 'prerender') this.#awayTime += span;
    this.#countedUntil = time;
  }
}
