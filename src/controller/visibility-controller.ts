import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { now } from '../core/time/clock.js';
import { resolveOptions, type VisibilityOptions } from '../core/presence/options.js';
import { Presence, type PresenceSettings } from '../core/presence/presence.js';
import { viewportSignal } from '../core/presence/signals/viewport.js';
import type { VisibilityState } from '../core/presence/state.js';
import { requireFunction } from '../core/values/values.js';
import { whenRemoved } from './when-removed.js';

export interface VisibilityControllerOptions extends VisibilityOptions {
  /**
   * Called at once on each change, before the host renders, and not at connection.
   * `duration` is the milliseconds spent in `previous`.
   */
  onChange?: (state: VisibilityState, previous: VisibilityState, duration: number) => void;
}

/** Tells a Lit element whether somebody is looking at it, and updates it when that changes. */
export class VisibilityController implements ReactiveController {
  #host: ReactiveControllerHost & Element;
  #onChange: VisibilityControllerOptions['onChange'];
  #presence: Presence;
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
    this.#onChange = options.onChange;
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

  /** Replaces `watch`, `idleAfter` and `grace`, with effect at once. */
  configure(options: VisibilityOptions): void {
    this.#presence.configure(this.#resolve(options));
  }

  hostConnected(): void {
    this.#count();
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
    return resolveOptions(options, () => viewportSignal(this.#host));
  }

  #follow(): void {
    const previous = this.#state;
    const { state } = this.#presence;
    if (!this.#connected || !previous || state === previous) return;
    this.#count();
    const duration = this.#countedUntil - this.#enteredAt;
    this.#enteredAt = this.#countedUntil;
    this.#state = state;
    this.#host.requestUpdate();
    this.#onChange?.(state, previous, duration);
  }

  #count(): void {
    const time = now();
    const span = this.#connected ? time - this.#countedUntil : 0;
    if (this.#state === 'visible') this.#visibleTime += span;
    else if (this.#state !== 'prerender') this.#awayTime += span;
    this.#countedUntil = time;
  }
}
