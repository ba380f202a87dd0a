import { createSlot } from '../../controller/slots.js';
import { viewOf } from '../../core/dom/view.js';
import type { VisibilityState } from '../../core/presence/state.js';
import { hostsOfPlaceholders } from '../../core/presence/viewport/overflowing.js';
import { areaOf, onScrollIn, shiftIntoView } from './on-screen.js';
import { addStyles, type Box } from '../view/room.js';

/** How the cover lies in its gate. Each is a class, which styles.ts explains. */
type Layout = 'among' | 'over' | 'flat' | 'pinned' | 'mirror' | 'apart';

/** Shows a gate's placeholder without moving its content. */
export class Placeholder {
  readonly element = document.createElement('div');
  #gate: Element;
  /** Named after the state. Its fallback content is the slot named `hidden`. */
  #slot = createSlot();
  /** Absent while no placeholder is shown. */
  #layout: Layout | undefined;
  #state: VisibilityState | undefined;
  #undo: (() => void)[] = [];

  constructor(gate: Element) {
    this.#gate = gate;
    this.#slot.append(createSlot('hidden'));
    this.element.append(this.#slot);
    this.hide();
    hostsOfPlaceholders.add(gate);
    gate.shadowRoot!.prepend(this.element);
  }

  /** The user may be looking at the page, and must be able to see why its content has gone. */
  get #isPrompt(): boolean {
    return this.#state === 'idle' || this.#state === 'blurred';
  }

  /**
   * Returns whether there is a placeholder. `box` is absent if the content has never been laid out.
   * `onScroll` is called when a prompt needs another `fit`.
   */
  show(
    state: VisibilityState,
    rendered: boolean,
    box: Box | undefined,
    onScroll: () => void,
  ): boolean {
    const { element } = this;
    if (this.#slot.name !== state) this.#slot.name = state;
    // A hidden tab is spared the question, and is left as it will be needed on the return.
    const isFilled = !rendered || this.#slot.assignedNodes({ flatten: true }).length > 0;
    const layout = isFilled ? layoutFor(rendered, box) : undefined;
    if (layout === this.#layout && state === this.#state) return isFilled;

    this.hide();
    if (!layout) return false;
    this.#layout = element.className = layout;
    this.#state = state;
    if (layout === 'mirror') this.#addStyles(':host{position:relative}');
    if (this.#isPrompt) this.#undo.push(onScrollIn(viewOf(this.#gate))(onScroll));
    // A placeholder that made an offscreen gate grow could push it back into view, for ever.
    if (state === 'offscreen' && this.#makesRoom) {
      element.style.cssText = `overflow:hidden;max-height:${layout === 'flat' ? box!.height : '100%'}`;
    }
    return true;
  }

  hide(): void {
    this.#layout = this.#state = undefined;
    this.element.className = '';
    this.element.removeAttribute('style');
    this.#undo.splice(0).forEach((undo) => undo());
  }

  /** Measures, and returns a function that grows the gate to fit its placeholder and shows that. */
  fit(): () => void {
    const gate = this.#gate;
    const { height, paddingTop, paddingBottom } = getComputedStyle(gate);
    const padding =
      this.#layout === 'mirror' ? 0 : parseFloat(paddingTop) + parseFloat(paddingBottom);
    const grows = this.#makesRoom && this.#state !== 'offscreen';
    const excess = grows ? this.element.offsetHeight + padding - gate.clientHeight : 0;
    const area = this.#isPrompt && areaOf(gate);
    const mayBeSeen = area && area.bottom > 0 && area.top < viewOf(gate).window.innerHeight;
    return () => {
      if (excess >= 1) {
        this.#addStyles(`:host{min-height:${parseFloat(height) + excess}px!important}`);
      }
      if (mayBeSeen) this.#bringIntoView();
    };
  }

  /** In the other layouts the browser makes the room, or there is none to make. */
  get #makesRoom(): boolean {
    return this.#layout === 'flat' || this.#layout === 'mirror';
  }

  #bringIntoView(): void {
    const { classList, style } = this.element;
    const parts = this.#slot.assignedElements({ flatten: true });
    classList.remove('shifted');
    style.cssText = '';
    const isPlaced = parts.some((part) =>
      /absolute|fixed|sticky/.test(getComputedStyle(part).position),
    );
    if (isPlaced || shiftIntoView(this.#gate, parts).every((by) => by === undefined)) return;
    // This can make the parts shorter, so they are measured again.
    classList.add('shifted');
    const [x = 0, y = 0] = shiftIntoView(this.#gate, parts);
    style.cssText = `--gate-shift:${y}px auto auto ${x}px`;
  }

  #addStyles(css: string): void {
    this.#undo.push(addStyles(this.#gate, css));
  }
}

function layoutFor(rendered: boolean, box: Box | undefined): Layout {
  if (!box) return rendered ? 'among' : 'over';
  if (/flex|grid/.test(box.display) && rendered && !box.scrolls) return 'mirror';
  if (!/block|flow-root|list-item/.test(box.display)) return 'apart';
  if (box.scrolls) return 'pinned';
  return rendered ? 'flat' : 'over';
}
