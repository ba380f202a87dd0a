import { createSlot } from '../controller/slots.js';
import type { VisibilityState } from '../core/presence/state.js';
import { hostsOfPlaceholders } from '../core/presence/viewport/strays.js';
import { addStyles, type Box } from './room.js';

/** Shows a gate's placeholder without moving its content. Its classes are explained in styles.ts. */
export class Cover {
  readonly element = document.createElement('div');
  #gate: Element;
  /** Named after the state. Its fallback content is the slot named `hidden`. */
  #slot = createSlot();
  #undoStyles: (() => void)[] = [];

  constructor(gate: Element) {
    this.#gate = gate;
    this.#slot.append(createSlot('hidden'));
    this.element.append(this.#slot);
    this.hide();
    hostsOfPlaceholders.add(gate);
    gate.shadowRoot!.prepend(this.element);
  }

  /** Returns whether there is a placeholder. `box` is absent if the content has never been laid out. */
  show(state: VisibilityState, rendered: boolean, box: Box | undefined): boolean {
    const { element } = this;
    if (this.#slot.name !== state) this.#slot.name = state;
    // A hidden tab is spared the question, and is left as it will be needed on the return.
    const isFilled = !rendered || this.#slot.assignedNodes({ flatten: true }).length > 0;
    const layout = isFilled ? layoutFor(state, rendered, box) : '';
    if (layout !== element.className) {
      this.hide();
      element.className = layout;
      if (layout.includes('mirror'))
        this.#undoStyles.push(addStyles(this.#gate, ':host{position:relative}'));
    }
    element.style.maxHeight = layout === 'over flat clipped' ? box!.height : '';
    return isFilled;
  }

  hide(): void {
    this.element.className = '';
    this.#undoStyles.splice(0).forEach((undo) => undo());
  }

  /** Measures the placeholder, and returns a function that grows the gate to fit it. */
  fit(): () => void {
    const gate = this.#gate;
    const { className } = this.element;
    if (!/^(over flat|mirror)$/.test(className)) return () => {};
    const { height, paddingTop, paddingBottom } = getComputedStyle(gate);
    const padding = className === 'mirror' ? 0 : parseFloat(paddingTop) + parseFloat(paddingBottom);
    const excess = this.element.offsetHeight + padding - gate.clientHeight;
    const css = `:host{min-height:${parseFloat(height) + excess}px!important}`;
    return () => excess >= 1 && this.#undoStyles.push(addStyles(gate, css));
  }
}

function layoutFor(state: VisibilityState, rendered: boolean, box: Box | undefined): string {
  if (!box) return rendered ? 'among' : 'over';
  // A placeholder that made an offscreen gate grow could push it back into view, for ever.
  const clipped = state === 'offscreen' ? ' clipped' : '';
  if (/flex|grid/.test(box.display) && rendered && !box.scrolls) return `mirror${clipped}`;
  if (!/block|flow-root|list-item/.test(box.display)) return 'apart';
  if (box.scrolls) return 'over flat pinned';
  return rendered ? `over flat${clipped}` : 'over';
}
