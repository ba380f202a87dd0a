/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars
   -- The interface at the end only adds overloads to methods that every element has. */

import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import { readElementOptions, type ElementOptions } from '../core/presence/element-signals.js';
import type { PresenceReport, Signals } from '../core/presence/readings.js';
import type { Wake } from '../core/presence/signals/idle.js';
import type { VisibilityState } from '../core/presence/state.js';
import type { Duration } from '../core/values/duration.js';
import { isOn } from '../core/values/values.js';
import type { Margin, Threshold } from '../core/values/viewport.js';
import { putAside, restoreEarlyProperties } from './early-properties.js';
import { FLAG, DEFAULTED, OUTPUT, TEXT } from './properties.js';
import { Settings } from './settings.js';
import { StateChangeEvent } from './state-change-event.js';
import { applyStyles } from './styles.js';
import { VisibilityController } from './visibility-controller.js';

export interface VisibilityEventMap extends HTMLElementEventMap {
  statechange: StateChangeEvent;
}

/** Typed as a method, so that it may name a narrower event, such as `ResultEvent<Order[]>`. */
export type Listener<Fired, Host = unknown> = { hear(this: Host, event: Fired): unknown }['hear'];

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
    wake: DEFAULTED,
    grace: TEXT,
    viewportMargin: { ...TEXT, attribute: 'viewport-margin' },
    viewportThreshold: { ...TEXT, attribute: 'viewport-threshold' },
    deferHydration: { ...FLAG, attribute: 'defer-hydration' },
  };

  // Content can see an open root through `assignedSlot`. CodeMirror, for one, would take that root
  // for its own and put its styles there.
  static override shadowRootOptions: ShadowRootInit = { mode: 'closed' };

  /**
   * Space-separated signals that also count as away: `focus`, `viewport`.
   * @attribute watch
   */
  declare watch: string | null | undefined;

  /**
   * How long without input makes the state `idle`.
   * @attribute idle-after
   */
  declare idleAfter: Duration | null | undefined;

  /**
   * What ends `idle`. `any` is any input. `click` is a click, a tap or a key other than Tab and the modifiers. The placeholder still gets that event.
   * @attribute wake
   */
  declare wake: Wake;

  /**
   * How long being away must last before it counts.
   * @attribute grace
   */
  declare grace: Duration | null | undefined;

  /**
   * Grows the viewport, or shrinks it if negative: `200px`, `50% 0`. Implies `watch="viewport"`.
   * @attribute viewport-margin
   */
  declare viewportMargin: Margin | null | undefined;

  /**
   * How much must be in view: `50%` or `0.5`. Implies `watch="viewport"`.
   * @attribute viewport-threshold
   */
  declare viewportThreshold: Threshold | null | undefined;

  /**
   * While this is set the element starts nothing, and changes no attribute or child.
   * @attribute defer-hydration
   */
  declare deferHydration: boolean;

  protected readonly settings = new Settings<this>(this);

  #controller = new VisibilityController(this, {
    onChange: (state, previous, duration) => {
      this.dispatchEvent(new StateChangeEvent(state, previous, duration));
      this.afterStateChange?.();
    },
    extension: {
      adapt: (signals, options) => this.adaptSignals?.(signals, options) ?? signals,
      changed: () => this.#followController(),
      removed: () => this.removed(),
    },
  });

  constructor() {
    super();
    this.wake = 'any';
    this.deferHydration = false;
  }

  /**
   * `visible`, `hidden`, `prerender`, `offscreen`, `blurred` or `idle`. A write is ignored.
   * @attribute state
   * @readonly
   */
  get state(): VisibilityState {
    return this.#controller.state;
  }

  set state(_ignored: VisibilityState) {
    if (this.isRunning) this.reflect('state', this.state);
  }

  /** Milliseconds spent visible while connected. */
  get visibleTime(): number {
    return this.#controller.visibleTime;
  }

  /** Milliseconds spent away while connected, not counting prerendering. */
  get awayTime(): number {
    return this.#controller.awayTime;
  }

  /**
   * Whether the element is in a page and free to act.
   * @internal
   */
  protected get isRunning(): boolean {
    return this.#controller.hostStage === 'on' && this.isConnected;
  }

  /**
   * The state, and what each signal says now.
   * @internal
   */
  protected get presenceNow(): PresenceReport {
    return this.#controller;
  }

  /**
   * The root is closed to the content, not to those who ask the element.
   * @internal
   */
  override get shadowRoot(): ShadowRoot | null {
    const root = this.renderRoot as ShadowRoot | undefined;
    return root?.host ? root : super.shadowRoot;
  }

  /** Counts as input now, and ends `idle` whatever `wake` says. */
  markActive(): void {
    this.#controller.markActive();
  }

  override connectedCallback(): void {
    restoreEarlyProperties(this);
    // Even an element that must wait has its shadow tree, which keeps placeholders out of sight.
    (this as { renderRoot: unknown }).renderRoot ??= this.createRenderRoot();
    this.#start();
  }

  override disconnectedCallback(): void {
    this.#stop();
  }

  /**
   * See early-properties.ts. `settings` is absent while Lit's constructor runs.
   * @internal
   */
  override hasOwnProperty(name: PropertyKey): boolean {
    if (!this.settings) putAside(this, name);
    return Object.hasOwn(this, name);
  }

  adoptedCallback(): void {
    const root = this.shadowRoot;
    if (root) applyStyles(root, (this.constructor as typeof ReactiveElement).elementStyles);
  }

  /** Lit calls this on each change of a property, which must take effect before it renders. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] && this.renderRoot) this.#onProperty(change[0]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof ReactiveElement;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    applyStyles(root, elementStyles);
    return root;
  }

  /** Brings the element in line with its state and properties. Must be safe to repeat. */
  protected abstract sync(): void;

  /** Stops whatever a mere move must not. */
  protected abstract removed(): void;

  protected afterStateChange?(): void;

  /** @internal */
  protected adaptSignals?(signals: Signals, options: ElementOptions): Signals;

  /** Writes an attribute that is the element's to set. */
  protected reflect(name: string, value: string | null): void {
    if (this.getAttribute(name) === value) return;
    if (value === null) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  /** Lit's `connectedCallback` starts the controller, so it waits for as long as hydration does. */
  #start(): void {
    const stage = this.#controller.hostStage;
    if (stage === 'on' || !this.#mayRun) return;
    if (stage === 'off') this.#configure();
    super.connectedCallback();
    this.#followController();
  }

  #stop(): void {
    if (this.#controller.hostStage !== 'on') return;
    super.disconnectedCallback();
    this.sync();
  }

  get #mayRun(): boolean {
    return this.isConnected && !isOn(this.deferHydration);
  }

  #onProperty(name: PropertyKey): void {
    if (this.#controller.hostStage !== 'off') {
      if (name in VisibilityElement.properties) this.#configure();
      this.sync();
    }
    if (name !== 'deferHydration') return;
    if (this.#mayRun) this.#start();
    else this.#stop();
  }

  #followController(): void {
    this.reflect('state', this.state);
    this.sync();
  }

  #configure(): void {
    this.#controller.configureParsed(
      readElementOptions((name, parse) => this.settings.read(name, parse)),
    );
  }
}

/** Types the listeners of each element's own events. */
export interface VisibilityElement<Events extends VisibilityEventMap> {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<Events[Type], this>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<Events[Type], this>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
