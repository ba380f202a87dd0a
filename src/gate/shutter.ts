import { createSlot } from '../controller/slots.js';
import type { VisibilityState } from '../core/presence/state.js';
import { rememberFocus } from './focus.js';
import { holdSize, trackSize } from './size.js';

/** A gate's shadow tree: swaps content for a placeholder and back, and loses nothing on the way. */
export class Shutter {
  readonly content = createSlot();
  #gate: Element;
  /** The slot named after the state. Its fallback content is the slot named `hidden`. */
  #placeholder: HTMLSlotElement | undefined;
  #shown = false;
  #heldSize: Animation | undefined;
  #restoreFocus: (() => void) | undefined;

  constructor(gate: Element) {
    this.#gate = gate;
  }

  open(): void {
    trackSize(this.#gate, true);
    if (this.#shown) return;
    this.#shown = true;
    if (!this.#placeholder) return;
    this.content.hidden = false;
    this.#heldSize?.cancel();
    this.#restoreFocus?.();
    this.#placeholder.hidden = true;
    this.#heldSize = this.#restoreFocus = undefined;
  }

  close(state: VisibilityState): void {
    if (!this.#placeholder) {
      this.#placeholder = createSlot();
      this.#placeholder.append(createSlot('hidden'));
    }
    if (this.#shown) {
      // A placeholder that made an offscreen gate grow could push it back into view, for ever.
      this.#heldSize = holdSize(this.#gate, state === 'offscreen');
      this.#restoreFocus = rememberFocus(this.content, this.#placeholder);
    }
    this.#shown = false;
    trackSize(this.#gate, false);
    this.content.hidden = true;
    this.#placeholder.name = state;
    this.#placeholder.hidden = false;
    if (!this.#placeholder.parentNode) this.content.after(this.#placeholder);
  }

  /** Lets go of a gate that has left the page. */
  release(): void {
    trackSize(this.#gate, false);
    this.#heldSize?.cancel();
    this.#shown = false;
    this.#heldSize = this.#restoreFocus = undefined;
  }
}
