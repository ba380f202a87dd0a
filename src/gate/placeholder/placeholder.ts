import { createSlot } from '../../controller/slots.js';
import { viewOf } from '../../core/dom/view.js';
import type { VisibilityState } from '../../core/presence/state.js';
import { areaOf, onAncestorScroll, shiftIntoView } from './on-screen.js';
import { addStyles } from '../view/add-styles.js';
import { isPrompting, isRendered, type Appearance } from '../view/appearance.js';
import type { Box } from '../view/room.js';

/** How the placeholder's box lies in its gate. Each is a class, which styles.ts explains. */
type Layout = 'among' | 'over' | 'flat' | 'pinned' | 'mirror' | 'apart';

/** Shows a gate's placeholder without moving its content. */
export class Placeholder {
  readonly element = document.createElement('div');
  #gate: Element;
  /** Named after the state. Its fallback content is the slot named `hidden`. */
  #slot = createSlot();
  #onScroll: () => void;
  /** Empty while no placeholder is shown. */
  #layout: Layout | '' = '';
  #state: VisibilityState | undefined;
  #undo: (() => void)[] = [];

  /** `onScroll` is called when a prompt needs another `fit`. */
  constructor(gate: Element, onScroll: () => void) {
    this.#gate = gate;
    this.#onScroll = onScroll;
    this.#slot.append(createSlot('hidden'));
    this.element.append(this.#slot);
    this.element.className = '';
    gate.shadowRoot!.prepend(this.element);
  }

  existsFor(state: VisibilityState): boolean {
    if (this.#slot.name !== state) this.#slot.name = state;
    // Asking is costly, so a hidden tab is told yes. An empty placeholder does no harm there.
    return !isRendered(state) || this.#slot.assignedNodes({ flatten: true }).length > 0;
  }

  /** `box` is absent if the content has never been laid out. */
  update(appearance: Appearance, box: Box | undefined): void {
    const { closedBy, showsPlaceholder, hidesContent } = appearance;
    const { element } = this;
    const layout = showsPlaceholder ? layoutFor(isRendered(closedBy), box) : '';
    const isOverlay = Boolean(layout && !hidesContent);
    const wasOverlay = element.classList.contains('overlay');
    if (layout === this.#layout && closedBy === this.#state && isOverlay === wasOverlay) return;

    this.#undo.splice(0).forEach((undo) => undo());
    element.removeAttribute('style');
    this.#layout = element.className = layout;
    this.#state = closedBy;
    if (layout === 'mirror') this.#addStyles(':host{position:relative}');
    // An overlay lies above all of the content, but not above the rest of the page.
    if (element.classList.toggle('overlay', isOverlay)) this.#addStyles(':host{isolation:isolate}');
    if (layout && isPrompting(closedBy))
      this.#undo.push(onAncestorScroll(this.#gate, this.#onScroll));
    // A placeholder that made an offscreen gate grow could push it back into view, for ever.
    if (closedBy === 'offscreen' && this.#makesRoom) {
      element.style.cssText = `overflow:hidden;max-height:${layout === 'flat' ? box!.height : '100%'}`;
    }
  }

  /** Measures, and returns a function that grows the gate to fit its placeholder and shows that. */
  fit(): () => void {
    const gate = this.#gate;
    const { height, paddingTop, paddingBottom } = getComputedStyle(gate);
    const padding =
      this.#layout === 'mirror' ? 0 : parseFloat(paddingTop) + parseFloat(paddingBottom);
    const grows = this.#makesRoom && this.#state !== 'offscreen';
    const excess = grows ? this.element.offsetHeight + padding - gate.clientHeight : 0;
    const area = isPrompting(this.#state) && areaOf(gate);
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
