// Closing is two things. The veil (`inert` and `visibility`) hides content and leaves its layout
// alone, which is all that a hidden tab needs. A page that is still being rendered also skips the
// content's rendering with `content-visibility`. That needs a box, and clips and captures what is
// in it, so it is never there while the gate is open.

import { createSlot } from '../controller/slots.js';
import type { VisibilityState } from '../core/presence/state.js';
import { hostsOfPlaceholders } from '../core/presence/viewport/strays.js';
import { beforePaint, cancelBeforePaint } from './before-paint.js';
import { takeFocus } from './focus.js';
import { keepFrameSizes } from './frames.js';
import { freeze, thaw } from './freeze.js';
import { onNewWidth, type Refit } from './resize.js';
import { atLeast, measure, onFirstChange, restyle, trackSize, type Size } from './size.js';
import { canSkip, stylesFor, type Skip } from './skip.js';
import { dropVeilTransitions } from './transitions.js';

export interface Closing {
  state: VisibilityState;
  /** Some content lies outside the gate's box, which must therefore not clip it. */
  strayed: boolean;
  /** The content is a template that has never been stamped. */
  empty: boolean;
}

/** A gate's shadow tree: swaps content for a placeholder and back, and loses nothing on the way. */
export class Shutter {
  readonly content = createSlot();
  #gate: Element;
  /** Holds the slot named after the state, whose fallback content is the slot named `hidden`. */
  #cover: HTMLElement | undefined;
  /** Set while closed. */
  #closing: Closing | undefined;
  #hasLayout = false;
  #size: Size | undefined;
  #skip: Skip | undefined;
  #hold: Animation | undefined;
  #stopWatchingSize: (() => void) | undefined;
  #stopRefitting: (() => void) | undefined;
  #returnFocus: (() => void) | undefined;

  /** The height stays as the least, since the content that gave it may have been unmounted. */
  #refit: Refit = {
    letGo: () => {
      const size = this.#size;
      if (!size || !this.#hold) return;
      this.#setSkip(undefined);
      this.#hold = restyle(this.#gate, { minHeight: size.height });
      this.#cover!.className = 'apart';
      this.#size = undefined;
    },
    holdAgain: () => this.close(this.#closing!),
  };

  /** This forces a style update, which a hidden tab is spared unless it is painted after all. */
  #onPaintWhileHidden = (): void => {
    if (!this.veiledBy) return;
    dropVeilTransitions(this.#gate, false);
    const content = this.#gate.querySelectorAll(':scope > :not([slot]), :scope > :not([slot]) *');
    const shows = (each: Element): boolean => each.checkVisibility?.({ visibilityProperty: true });
    if ([...content].some(shows)) this.#mask();
  };

  constructor(gate: Element) {
    this.#gate = gate;
    // A link is about to scroll here, and the content may have outgrown its box.
    this.content.addEventListener('beforematch', ({ target }) => {
      if (target !== this.content) return;
      this.open();
      // The browser goes on to the gates round this one only if it lifts this itself.
      this.content.setAttribute('hidden', 'until-found');
    });
  }

  /** The state that closed it, if the user cannot see the content. */
  get veiledBy(): VisibilityState | undefined {
    return this.content.hasAttribute('inert') ? this.#closing?.state : undefined;
  }

  open(): void {
    this.#hasLayout = true;
    trackSize(this.#gate, true);
    if (!this.#closing) return;
    this.#stopRefitting?.();
    this.#closing = this.#size = this.#stopRefitting = undefined;
    this.#setSkip(undefined);
    thaw(this.#gate);
    this.#setVeil(false);
    this.#cover!.hidden = true;
  }

  close(closing: Closing): void {
    const { state, strayed, empty } = closing;
    const gate = this.#gate;
    const rendered = state !== 'hidden' && state !== 'prerender';
    const offscreen = state === 'offscreen';
    if (rendered ? !empty && !this.#size?.box : this.#hasLayout && !this.#size) {
      this.#size = measure(gate, rendered);
    }
    const placeholder = this.#showPlaceholder(state);
    const covered = rendered && placeholder.assignedNodes({ flatten: true }).length > 0;
    const changed = state !== this.#closing?.state;
    this.#closing = closing;

    // A hidden tab is not rendered anyway, and is left as it will be needed on the return.
    if (rendered) {
      const skip = covered ? 'boxed' : offscreen ? 'auto' : 'hidden';
      const wanted = !strayed && canSkip(this.#size) ? skip : undefined;
      if (changed || wanted !== this.#skip) this.#setSkip(wanted);
    }
    // Holding a size is costly, and veiled content keeps its own until it changes.
    if (!this.#hold) this.#stopWatchingSize ??= onFirstChange(gate, () => this.holdSize());
    this.#cover!.className = this.#coverLayout(rendered);
    this.#setVeil(covered || !offscreen, covered && state === 'idle');
    if (!rendered) return beforePaint(this.#onPaintWhileHidden);
    this.#mask();
    freeze(gate);
    this.#stopRefitting ??= onNewWidth(gate, this.#refit);
    if (changed) dropVeilTransitions(gate, false);
  }

  /** Keeps the gate from shrinking while it is closed. */
  holdSize(): void {
    if (this.#size) this.#hold ??= restyle(this.#gate, atLeast(this.#size));
  }

  /** Lets go of a gate that has left the page. */
  release(): void {
    this.#setSkip(undefined);
    trackSize(this.#gate, false);
    thaw(this.#gate);
    cancelBeforePaint(this.#onPaintWhileHidden);
    this.#hasLayout = false;
    this.#stopRefitting?.();
    this.#size = this.#returnFocus = this.#stopRefitting = undefined;
  }

  #showPlaceholder(state: VisibilityState): HTMLSlotElement {
    if (!this.#cover) {
      this.#cover = document.createElement('div');
      this.#cover.appendChild(createSlot()).append(createSlot('hidden'));
      hostsOfPlaceholders.add(this.#gate);
    }
    const slot = this.#cover.lastChild as HTMLSlotElement;
    if (slot.name !== state) slot.name = state;
    this.#cover.hidden = false;
    if (!this.#cover.parentNode) this.content.before(this.#cover);
    return slot;
  }

  /**
   * The gate lays out the placeholder `among` its children if the content is boxed or missing. Otherwise
   * it floats `over` the content, or stands `apart` from a layout that it would disturb. In a
   * gate that scrolls it is `pinned` in view.
   */
  #coverLayout(rendered: boolean): string {
    if (this.#skip || (rendered && !this.#size)) return 'among';
    const flows = /block|flow-root/.test(this.#size?.display ?? 'block');
    if (!flows || this.#closing?.state === 'offscreen') return 'apart';
    return this.#size?.box?.scrolls ? 'over pinned' : 'over';
  }

  #setSkip(skip: Skip | undefined): void {
    const offscreen = this.#closing?.state === 'offscreen';
    this.#skip = skip;
    this.#stopWatchingSize?.();
    this.#hold?.cancel();
    this.#stopWatchingSize = undefined;
    this.#hold = skip && restyle(this.#gate, stylesFor(skip, this.#size!, offscreen));
    trackSize(this.#gate, !skip);
    if (skip) keepFrameSizes(this.#gate);
    this.content.classList.toggle('boxed', skip === 'boxed');
    // The browser lifts `until-found` to follow a link. Its style lets a script scroll there too.
    if (skip === 'boxed') this.content.setAttribute('hidden', offscreen ? 'until-found' : '');
    else this.content.hidden = false;
  }

  /** Hides a descendant that sets its own `visibility`. It costs a layout, so a hidden tab waits. */
  #mask(): void {
    this.content.classList.toggle('masked', this.content.hasAttribute('inert'));
  }

  #setVeil(veiled: boolean, prompting = false): void {
    const { content } = this;
    if (veiled === content.hasAttribute('inert')) return;
    if (veiled) this.#returnFocus = takeFocus(this.#gate, this.#cover!, prompting);
    content.toggleAttribute('inert', veiled);
    if (veiled) return;
    this.#mask();
    dropVeilTransitions(this.#gate, Boolean(this.#returnFocus));
    this.#returnFocus?.();
    this.#returnFocus = undefined;
  }
}
