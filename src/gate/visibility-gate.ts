import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { DEFAULTED, TEXT } from '../controller/properties.js';
import { liftFromParagraphs } from '../controller/slots.js';
import { VisibilityElement } from '../controller/visibility-element.js';
import { notifyFollowers } from '../core/presence/gate-status.js';
import { isUnobserved, type Signals } from '../core/presence/readings.js';
import { printSignal } from '../core/presence/signals/print.js';
import { viewOf } from '../core/dom/view.js';
import { parsePeriod, type Duration } from '../core/values/duration.js';
import { keyword } from '../core/values/values.js';
import { decide, type GateFacts } from './decide.js';
import { suppressClickThrough } from './input/click-through.js';
import { GateView } from './view/gate-view.js';
import { hasContent } from './view/sides.js';
import { setStatus, warnIfNoThrottle } from './status.js';
import { styles } from './styles.js';
import { hasTemplates, removeStamped, stampTemplates } from './templates/templates.js';
import { claimTitle } from './title.js';
import { isPrompting, type GateMode } from './view/appearance.js';
import { startUpOf } from './view/start-up.js';

const parseMode = keyword<GateMode>('toggle', 'latch', 'unmount', 'pause');

const DEFAULT_FRAME_INTERVAL = 250;

/**
 * Lets its content rest while nobody is looking, and can show a placeholder meanwhile.
 *
 * @tag visibility-gate
 * @slot - Shown while visible. A `<template>` here is stamped when first visible.
 * @slot hidden - Shown while away, unless the state's own slot has content.
 * @slot prerender - Shown while the page is prerendered.
 * @slot offscreen - Shown while outside the viewport.
 * @slot blurred - Shown while the window lacks focus.
 * @slot idle - Shown while the user is idle.
 */
export class VisibilityGate extends VisibilityElement {
  static override properties: PropertyDeclarations = {
    mode: DEFAULTED,
    frameInterval: { ...DEFAULTED, attribute: 'frame-interval' },
    hiddenTitle: { ...TEXT, attribute: 'hidden-title' },
  };

  static override styles: CSSResultGroup = styles;

  /**
   * What closing does. `pause` leaves the content on screen, and stops its animations, carousels, wrapped media and timers. `toggle` hides it. `latch` opens when first visible and stays open. `unmount` also removes stamped content, and stamps it afresh on return.
   * @attribute mode
   */
  declare mode: GateMode;

  /**
   * While it is closed, the time between the frames of a script that draws only in it. Needs `visibility-elements/throttle`.
   * @attribute frame-interval
   */
  declare frameInterval: Duration | null | undefined;

  /**
   * The document's title while the tab is hidden.
   * @attribute hidden-title
   */
  declare hiddenTitle: string | null | undefined;

  #view = new GateView(this, () => this.#onContentChange());
  #beenVisible = false;
  #startedInBackground = false;
  #stopSuppressing: (() => void) | undefined;

  #onContentChange = (): void => {
    if (!this.isRunning) return;
    this.sync();
    // A child with a new `slot` may have left the content.
    notifyFollowers(this);
  };

  constructor() {
    super();
    this.mode = 'toggle';
    this.frameInterval = '250ms';
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#view.slot);
    root.addEventListener('slotchange', this.#onContentChange);
    return root;
  }

  /** @internal */
  protected override adaptSignals(signals: Signals): Signals {
    // A gate inside another keeps its own state.
    return { ...signals, gates: undefined, print: printSignal(viewOf(this)) };
  }

  protected override sync(): void {
    const { state, isRunning } = this;
    // `pagehide` comes while the document is still visible. A title set then would go into history.
    const inBackground = isRunning && state === 'hidden' && this.ownerDocument.hidden;
    claimTitle(this, inBackground ? this.hiddenTitle : null);
    if (!isRunning) return;

    liftFromParagraphs(this);
    const mode = this.settings.read('mode', parseMode);
    this.#openOrClose(mode);
    this.#tellContent(mode);
  }

  protected override removed(): void {
    this.#view.release();
    this.#stopSuppressing?.();
    setStatus(this, undefined);
  }

  #factsFor(mode: GateMode | undefined): GateFacts {
    const beenVisible = this.#beenVisible;
    return {
      mode,
      state: this.state,
      beenVisible,
      isPrinting: this.presenceNow.readings.print === 'printing',
      isUnobserved: isUnobserved(this.presenceNow),
      isUnstamped: !beenVisible && !hasContent(this) && hasTemplates(this),
      isStartingUp: !beenVisible && this.ownerDocument.hidden && !startUpOf(viewOf(this)).isOver(),
    };
  }

  #openOrClose(mode: GateMode | undefined): void {
    this.#beenVisible ||= this.state === 'visible';
    const decision = decide(this.#factsFor(mode));
    if (decision === 'open') return this.#open();
    if (decision === 'show') return this.#view.open();
    this.#startedInBackground = !this.#beenVisible && this.state !== 'offscreen';
    if (decision === 'wait') startUpOf(viewOf(this)).whenOver(this.#onContentChange);
    else this.#close(mode);
  }

  #close(mode: GateMode | undefined): void {
    this.#stopSuppressing?.();
    this.#view.close(mode, this.state);
    // A listener of `blur` in the content may have opened the gate again.
    if (mode === 'unmount' && this.#view.appearance.closedBy) removeStamped(this);
  }

  #tellContent(mode: GateMode | undefined): void {
    const { closedBy, hidesContent } = this.#view.appearance;
    const frameInterval =
      this.settings.read('frameInterval', parsePeriod) ?? DEFAULT_FRAME_INTERVAL;
    const reading = isUnobserved(this.presenceNow) ? 'unobserved' : this.state;
    if (this.hasAttribute('frame-interval') || frameInterval !== DEFAULT_FRAME_INTERVAL)
      warnIfNoThrottle();
    setStatus(this, {
      reading: mode === 'pause' ? reading : 'visible',
      hidesContent,
      frameInterval: closedBy && frameInterval,
    });
  }

  #open(): void {
    const { closedBy, hidesContent } = this.#view.appearance;
    this.#view.open();
    if (hidesContent && isPrompting(closedBy)) this.#stopSuppressing = suppressClickThrough(this);
    stampTemplates(this, this.#onContentChange);
    // The browser may not have scrolled to the address's fragment while the gate was closed.
    if (this.#startedInBackground) this.querySelector(':target')?.scrollIntoView();
    this.#startedInBackground = false;
  }
}
