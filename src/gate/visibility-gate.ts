import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { DEFAULTED, TEXT } from '../controller/properties.js';
import { liftFromParagraphs } from '../controller/slots.js';
import { VisibilityElement } from '../controller/visibility-element.js';
import { viewportSignal } from '../core/presence/signals/viewport.js';
import { keyword } from '../core/values/values.js';
import { Shutter } from './shutter.js';
import { hasTemplate, removeStamped, stampTemplates } from './templates.js';
import { claimTitle } from './title.js';

export type GateMode = 'toggle' | 'latch' | 'unmount';

const parseMode = keyword<GateMode>('toggle', 'latch', 'unmount');

/**
 * Shows its content while somebody is looking, and a placeholder while nobody is.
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
    hiddenTitle: { ...TEXT, attribute: 'hidden-title' },
  };

  // `flow-root` keeps the content's margins inside the size that is held while away.
  static override styles: CSSResultGroup = css`
    :host {
      display: flow-root;
    }
    :host([hidden]),
    [hidden] {
      display: none;
    }
  `;

  /**
   * `toggle` keeps the nodes. `latch` opens when first visible and stays open. `unmount` removes stamped content while away and stamps it afresh on return.
   * @attribute mode
   */
  mode: GateMode = 'toggle';

  /**
   * The document's title while the tab is hidden.
   * @attribute hidden-title
   */
  declare hiddenTitle: string | null | undefined;

  #shutter = new Shutter(this);
  #beenVisible = false;
  #startedInBackground = false;
  #stopAwaitingObserver: (() => void) | undefined;

  #onContentChange = (): void => {
    if (this.isConnected) this.sync();
  };

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#shutter.content);
    this.#shutter.content.addEventListener('slotchange', this.#onContentChange);
    return root;
  }

  protected override sync(): void {
    const { state } = this;
    // `pagehide` comes while the document is still visible. A title set then would go into history.
    const inBackground = this.isConnected && state === 'hidden' && document.hidden;
    claimTitle(this, inBackground ? this.hiddenTitle : null);
    if (!this.isConnected) return;

    liftFromParagraphs(this);
    const mode = this.settings.read('mode', parseMode);
    if (state === 'visible' || (mode === 'latch' && this.#beenVisible)) {
      this.#open();
    } else if (state === 'offscreen' && this.#awaitsObserver()) {
      this.#shutter.open();
    } else {
      this.#startedInBackground = !this.#beenVisible && state !== 'offscreen';
      this.#shutter.close(state);
      if (mode === 'unmount') removeStamped(this);
    }
  }

  protected override removed(): void {
    this.#shutter.release();
    this.#stopAwaitingObserver?.();
  }

  #open(): void {
    this.#beenVisible = true;
    this.#shutter.open();
    stampTemplates(this, this.#onContentChange);
    // The browser could not scroll to the address's fragment while that was not rendered.
    if (this.#startedInBackground) this.querySelector(':target')?.scrollIntoView();
    this.#startedInBackground = false;
  }

  /**
   * The first word on the viewport comes after the first paint. Until then content stays as it is,
   * so that it does not flash, and has a size to hold. A template has neither to protect.
   */
  #awaitsObserver(): boolean {
    const viewport = viewportSignal(this);
    if (viewport.state !== 'unobserved' || (!this.#beenVisible && hasTemplate(this))) return false;
    if (!this.#stopAwaitingObserver) {
      const unsubscribe = viewport.subscribe((place) => {
        if (place === 'unobserved') return;
        this.#stopAwaitingObserver?.();
        this.#onContentChange();
      });
      this.#stopAwaitingObserver = () => {
        unsubscribe();
        this.#stopAwaitingObserver = undefined;
      };
    }
    return true;
  }
}
