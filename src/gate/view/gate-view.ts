import { createSlot } from '../../controller/slots.js';
import { findIn } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import type { VisibilityState } from '../../core/presence/state.js';
import { takeFocus } from '../input/focus.js';
import { Placeholder } from '../placeholder/placeholder.js';
import { hasTemplates } from '../templates/templates.js';
import { trees } from './animations.js';
import {
  closedAppearance,
  isRendered,
  OPEN,
  type Appearance,
  type GateMode,
} from './appearance.js';
import { runBatch } from './batch.js';
import { Inspection, type Inspector } from './inspection.js';
import { RestingContent, type ClosedGate } from './resting-content.js';
import { Room } from './room.js';
import { hasContent } from './sides.js';
import { stopElementsIn } from './stopped.js';

const isShown = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';

/** A gate's shadow tree. It gives the gate its appearance, and loses nothing on the way. */
export class GateView implements ClosedGate, Inspector {
  readonly gate: Element;
  /** Shows the content. */
  readonly slot = createSlot();
  appearance = OPEN;
  /** Made when it is first needed. Thousands of gates can be offscreen, and most have none. */
  #placeholder: Placeholder | undefined;
  /** Set while the gate is closed. */
  #resting: RestingContent | undefined;
  #room: Room;
  #inspection: Inspection | undefined;
  #onNewChild: () => void;
  #returnFocus: (() => void) | undefined;

  /** `onNewChild` is called when a closed gate gets a child, which may be its first placeholder. */
  constructor(gate: Element, onNewChild: () => void) {
    this.gate = gate;
    this.#onNewChild = onNewChild;
    this.#room = new Room(gate);
  }

  get mayShowThrough(): boolean {
    return Boolean(
      this.appearance.hidesContent && this.#resting?.isPainted && !this.slot.className,
    );
  }

  open(): void {
    this.#room.open();
    if (this.appearance !== OPEN) this.#apply(OPEN);
  }

  close(mode: GateMode | undefined, state: VisibilityState): void {
    const { gate } = this;
    const isEmpty = !hasContent(gate);
    this.#room.close(!isEmpty, isRendered(state));
    if (state !== 'offscreen' || gate.querySelector('[slot]')) {
      this.#placeholder ??= new Placeholder(gate, () => this.inspect([]));
    }
    const hasPlaceholder = this.#placeholder?.existsFor(state) ?? false;
    const losesContent = isEmpty || (mode === 'unmount' && hasTemplates(gate));
    this.#apply(closedAppearance({ mode, state, hasPlaceholder, losesContent }));
  }

  /** For a gate that has left the page. Its content stays as it is until the gate runs again. */
  release(): void {
    this.#room.release();
    this.#returnFocus = undefined;
    this.#apply({ hidesContent: this.appearance.hidesContent });
  }

  childrenChanged(): void {
    if (!this.#placeholder) this.#onNewChild();
  }

  inspect(nodes: Iterable<Node>, changed?: string): void {
    (this.#inspection ??= new Inspection(this.gate, this)).add(nodes, changed);
  }

  prepare(branch: Element): void {
    const resting = this.#resting;
    if (!resting || resting.isPainted) trees.add(unclobbered(branch).getRootNode());
    if (!resting?.watch) return;
    resting.watch.include(branch);
    stopElementsIn(branch);
  }

  measure(branches: Element[]): () => void {
    const fitPlaceholder =
      this.#resting?.isPainted && this.appearance.showsPlaceholder && this.#placeholder!.fit();
    const showsThrough =
      this.mayShowThrough && branches.some((branch) => findIn(branch, '*').some(isShown));
    return () => {
      if (fitPlaceholder) fitPlaceholder();
      if (showsThrough) this.#setMasked(true);
    };
  }

  /** Makes the content transparent too. */
  #setMasked(masked: boolean): void {
    if (this.slot.classList.contains('masked') === masked) return;
    this.slot.classList.toggle('masked', masked);
    this.inspect(this.gate.children, 'opacity');
  }

  #apply(next: Appearance): void {
    const previous = this.appearance;
    this.appearance = next;
    if (!next.closedBy) {
      this.#resting?.stop();
      this.#resting = undefined;
    }
    this.#placeholder?.update(next, this.#room.box);
    this.#room.keep(next.keepsRoom);
    if (next.hidesContent && !previous.hidesContent) this.#hideContent();
    if (previous.hidesContent && !next.hidesContent) this.#showContent();
    // Taking or returning the focus runs the page's listeners, which may have changed the gate.
    if (this.appearance.closedBy) (this.#resting ??= new RestingContent(this)).update();
  }

  #hideContent(): void {
    const { closedBy, showsPlaceholder } = this.appearance;
    const prompt = showsPlaceholder && closedBy === 'idle' ? this.#placeholder!.element : undefined;
    this.#returnFocus = takeFocus(this.gate, prompt);
    this.slot.toggleAttribute('inert', Boolean(this.appearance.hidesContent));
  }

  #showContent(): void {
    this.#setMasked(false);
    this.slot.removeAttribute('inert');
    this.inspect(this.gate.children, 'visibility');
    // Content that is still in a transition of its `visibility` would refuse the focus.
    if (this.#returnFocus) runBatch();
    this.#returnFocus?.();
    this.#returnFocus = undefined;
  }
}
