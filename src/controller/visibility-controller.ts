import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { signalsFor } from '../core/presence/element-signals.js';
import { notifyFollowers } from '../core/presence/gate-status.js';
import type { VisibilityOptions } from '../core/presence/options.js';
import {
  Presence,
  type PresenceSettings,
  type Reading,
  type Signal,
} from '../core/presence/presence.js';
import { activityOf } from '../core/presence/signals/idle.js';
import { pageOf } from '../core/presence/signals/other-page.js';
import type { ViewportSignal } from '../core/presence/signals/viewport.js';
import type { VisibilityState } from '../core/presence/state.js';
import { viewOf } from '../core/dom/view.js';
import { now, slept } from '../core/time/clock.js';
import { requireFunction } from '../core/values/values.js';
import { whenRemoved } from './when-removed.js';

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
  adapt(signals: Signal[], options: VisibilityOptions): Signal[];
  /** Hears what the page and each signal say, whatever the state and its grace. */
  hear(readings: readonly Reading[], stateChanged: boolean): void;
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
  #sleptBefore = 0;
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
    const settings = this.#resolve(options);
    const signals = this.#hooks.extension?.adapt(settings.signals, this.#options);
    this.#document = this.#host.ownerDocument;
    this.#presence.configure({ ...settings, signals: signals ?? settings.signals });
  }

  /** Counts as input now, and ends `idle` whatever `wake` says. */
  markActive(): void {
    const view = viewOf(this.#host);
    activityOf(view, pageOf(view)).markActive();
  }

  hostConnected(): void {
    this.#count();
    if (this.#document !== this.#host.ownerDocument) this.configure(this.#options);
    notifyFollowers(this.#host);
    this.#connected = true;
    if (this.#state) return this.#follow();
    this.#presence.start();
    this.#state = this.#presence.state;
    this.#enteredAt = this.#countedUntil;
    this.#host.requestUpdate();
    this.#hooks.extension?.hear(this.#presence.readings, true);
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
    const { settings, viewport } = signalsFor(this.#host, options, this.#viewport);
    this.#options = { ...options };
    this.#viewport = viewport;
    return settings;
  }

  #follow(): void {
    const previous = this.#state;
    const { state } = this.#presence;
    if (!this.#connected || !previous) return;
    this.#hooks.extension?.hear(this.#presence.readings, state !== previous);
    if (state === previous) return;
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
