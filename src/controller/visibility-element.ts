/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars
   -- The interface at the end only adds overloads to methods that every element has. */

import { ReactiveElement, type PropertyDeclarations } from 'lit';
import { parseDuration, parsePeriod, type Duration } from '../core/values/duration.js';
import { parseWatch } from '../core/presence/options.js';
import type { VisibilityState } from '../core/presence/state.js';
import { OUTPUT, TEXT } from './properties.js';
import { Settings } from './settings.js';
import { StateChangeEvent } from './state-change-event.js';
import { VisibilityController } from './visibility-controller.js';
import { whenRemoved } from './when-removed.js';

export interface VisibilityEventMap extends HTMLElementEventMap {
  statechange: StateChangeEvent;
}

/**
 * What the three elements share. They act in `sync`, which runs at once on every change, because
 * a hidden tab gets no animation frames and a pause cannot wait for a render.
 *
 * @fires {StateChangeEvent} statechange - The state changed. Has `state`, `previous` and `duration` (milliseconds in `previous`). Not fired at connection. Does not bubble.
 */
export abstract class VisibilityElement<
  Events extends VisibilityEventMap = VisibilityEventMap,
> extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    state: OUTPUT,
    watch: TEXT,
    idleAfter: { ...TEXT, attribute: 'idle-after' },
    grace: TEXT,
  };

  /**
   * Space-separated signals that also count as away: `focus`, `viewport`.
   * @attribute watch
   */
  declare watch: string | null | undefined;

  /**
   * How long without pointer, key, wheel or touch input makes the state `idle`.
   * @attribute idle-after
   */
  declare idleAfter: Duration | null | undefined;

  /**
   * How long being away must last before it counts.
   * @attribute grace
   */
  declare grace: Duration | null | undefined;

  protected readonly settings = new Settings<this>(this);

  /** True from the first connection until the element has really been removed. */
  #started = false;

  #controller = new VisibilityController(this, {
    onChange: (state, previous, duration) => {
      this.#sync();
      this.dispatchEvent(new StateChangeEvent(state, previous, duration));
      this.afterStateChange?.();
    },
  });

  /**
   * `visible`, `hidden`, `prerender`, `offscreen`, `blurred` or `idle`. A write is ignored.
   * @attribute state
   * @readonly
   */
  get state(): VisibilityState {
    return this.#controller.state;
  }

  set state(_ignored: VisibilityState) {
    if (this.#started) this.reflect('state', this.state);
  }

  /** Milliseconds spent visible while connected. */
  get visibleTime(): number {
    return this.#controller.visibleTime;
  }

  /** Milliseconds spent away while connected, not counting prerendering. */
  get awayTime(): number {
    return this.#controller.awayTime;
  }

  override connectedCallback(): void {
    if (!this.#started) {
      // Lit takes up properties that were set before the upgrade in its first update.
      this.performUpdate();
      this.#configure();
    }
    super.connectedCallback();
    this.#started = true;
    this.#sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#started) this.sync();
    whenRemoved(
      () => this.isConnected || !this.#started,
      () => {
        this.#started = false;
        this.removed();
      },
    );
  }

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name] = change;
    // The controller asks for a render at connection, just after the first update. It can be spared.
    if (!name && this.hasUpdated && !this.#started) return;
    super.requestUpdate(...change);
    if (!name || !this.#started) return;
    if (name in VisibilityElement.properties) this.#configure();
    this.sync();
  }

  /** Brings the element in line with its state and properties. Must be safe to repeat. */
  protected abstract sync(): void;

  /** Stops whatever a mere move must not. */
  protected abstract removed(): void;

  protected afterStateChange?(): void;

  /** Writes an attribute that is the element's to set. */
  protected reflect(name: string, value: string | null): void {
    if (this.getAttribute(name) === value) return;
    if (value === null) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  #sync(): void {
    this.reflect('state', this.state);
    this.sync();
  }

  #configure(): void {
    this.#controller.configure({
      watch: this.settings.read('watch', parseWatch)?.join(' '),
      idleAfter: this.settings.read('idleAfter', parsePeriod),
      grace: this.settings.read('grace', parseDuration),
    });
  }
}

/** Types the listeners of each element's own events. */
export interface VisibilityElement<Events extends VisibilityEventMap> {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (this: this, event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (this: this, event: Events[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
