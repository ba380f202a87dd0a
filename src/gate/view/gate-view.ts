// A closed gate leaves its content's layout alone. It veils content that must not be seen or reached
// (`inert` and `visibility`), and stops what moves by itself.

import { createSlot } from '../../controller/slots.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import type { VisibilityState } from '../../core/presence/state.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import { orderOf, runBatch } from './batch.js';
import { ContentWatch, type ContentListener } from '../motion/content-watch.js';
import { Placeholder } from '../placeholder/placeholder.js';
import { takeFocus } from '../input/focus.js';
import { releaseRemoved, stopMotion, stopMover, resumeMotion } from '../motion/motion.js';
import { addStyles, keptRoom, measure, openGates, type Box } from './room.js';
import { hasContent, sideOf } from './sides.js';
import { beforePaint, cancelBeforePaint } from './before-paint.js';

/** `masked` is for content that would show through the veil, as it sets its own `visibility`. */
type Veil = 'lifted' | 'drawn' | 'masked';

/** A gate's shadow tree: swaps content for a placeholder and back, and loses nothing on the way. */
export class GateView implements ContentListener, Job {
  readonly content = createSlot();
  #gate: Element;
  #onNewChild: () => void;
  #cover: Placeholder | undefined;
  /** Set while closed. */
  #state: VisibilityState | undefined;
  #veil: Veil = 'lifted';
  /** Set in a hidden tab, until that is painted after all. */
  #unpainted = false;
  #box: Box | undefined;
  #giveUpRoom: (() => void) | undefined;
  #watch: ContentWatch | undefined;
  #returnFocus: (() => void) | undefined;

  /** `onNewChild` is called when a closed gate gets a child, which may be its first placeholder. */
  constructor(gate: Element, onNewChild: () => void) {
    this.#onNewChild = onNewChild;
    this.#gate = gate;
  }

  /** The state that closed it, if the user cannot see the content. */
  get veiledBy(): VisibilityState | undefined {
    return this.#veil === 'lifted' ? undefined : this.#state;
  }

  open(): void {
    openGates.add(this.#gate);
    if (!this.#state) return;
    this.#state = undefined;
    this.#abort();
    this.#setVeil(false);
    this.#cover?.hide();
  }

  /** With `unmounts`, the caller is about to remove content. */
  close(state: VisibilityState, unmounts: boolean): void {
    const gate = this.#gate;
    const rendered = state !== 'hidden' && state !== 'prerender';
    const isEmpty = !hasContent(gate);
    if ((openGates.delete(gate) || rendered) && !isEmpty) this.#box ??= measure(gate);
    this.#state = state;
    // Thousands of gates can be offscreen, and most have no placeholder.
    if (state !== 'offscreen' || gate.querySelector('[slot]'))
      this.#cover ??= new Placeholder(gate);
    const covered = this.#cover?.show(state, rendered, this.#box, this.#onScroll) ?? false;
    this.#setVeil(covered || state !== 'offscreen', covered && state === 'idle');
    // A framework may unmount the content too. A gate that collapsed would move the page.
    this.#keepRoom(unmounts || isEmpty);
    if (rendered) return this.#onPaint();
    // Nothing is on the screen, so the search for what moves need not hold up the tab switch.
    this.#unpainted = true;
    schedule(this, 0);
    beforePaint(this.#onPaint);
  }

  /** Lets go of a gate that has left the page. */
  release(): void {
    openGates.delete(this.#gate);
    this.#abort();
    this.#cover?.hide();
    cancelBeforePaint(this.#onPaint);
    this.#returnFocus = undefined;
  }

  /** Lays the content to rest. */
  run(): void {
    stopMotion(this.#gate);
    this.#watch ??= new ContentWatch(this.#gate, this);
    this.#inspect(this.#gate.children, this.veiledBy && 'visibility');
  }

  /** What is added or restyled meanwhile may move, or show through the veil. */
  mutated(records: MutationRecord[]): void {
    const gate = this.#gate;
    if (!this.#cover && records.some(({ target }) => target === gate)) this.#onNewChild();
    if (records.some(({ removedNodes }) => removedNodes.length)) releaseRemoved(gate);
    for (const { target, addedNodes, attributeName } of records) {
      if (!attributeName) this.#inspect(addedNodes);
      else if (this.#mayLeak) this.#inspect([target]);
      else stopMover(target as Element);
    }
  }

  started(nodes: Iterable<Node>): void {
    this.#inspect(nodes);
  }

  get #mayLeak(): boolean {
    return this.#veil === 'drawn' && !this.#unpainted;
  }

  #onPaint = (): void => {
    this.#unpainted = false;
    if (this.#state) this.run();
  };

  #onScroll = (): void => this.#inspect([]);

  #abort(): void {
    cancel(this);
    this.#keepRoom(false);
    this.#watch?.stop();
    this.#box = this.#watch = undefined;
    this.#unpainted = false;
    resumeMotion(this.#gate);
  }

  #keepRoom(keeps: boolean): void {
    const box = this.#box;
    // A gate with no box of its own has no room to keep.
    if (keeps && box && parseFloat(box.height))
      this.#giveUpRoom ??= addStyles(this.#gate, keptRoom(box));
    else {
      this.#giveUpRoom?.();
      this.#giveUpRoom = undefined;
    }
  }

  /** `changed` is a property of the content that the gate has just changed. */
  #inspect(nodes: Iterable<Node>, changed?: string): void {
    const gate = this.#gate;
    const order = orderOf(gate);
    for (const node of nodes) {
      const isElement = unclobbered(node).nodeType === Node.ELEMENT_NODE;
      if (isElement && sideOf(gate, node) === 'content') order.parts.add(node as Element);
    }
    if (changed) order.changed.add(changed);
    order.watch = this.#watch;
    order.unpainted = this.#unpainted;
    order.onLeak = this.#mayLeak ? () => this.#changeVeil('masked', 'opacity') : undefined;
    order.fit = this.veiledBy && !this.#unpainted ? () => this.#cover!.fit() : undefined;
  }

  /** `changed` is the property of the content that this changes, if the content must be looked at. */
  #changeVeil(veil: Veil, changed?: string): void {
    this.#veil = veil;
    this.content.toggleAttribute('inert', veil !== 'lifted');
    this.content.classList.toggle('masked', veil === 'masked');
    if (changed) this.#inspect(this.#gate.children, changed);
  }

  #setVeil(veiled: boolean, prompting = false): void {
    if (veiled === (this.#veil !== 'lifted')) return;
    if (veiled) {
      this.#returnFocus = takeFocus(this.#gate, this.#cover!.element, prompting);
      return this.#changeVeil('drawn');
    }
    if (this.#veil === 'masked') this.#changeVeil('drawn', 'opacity');
    this.#changeVeil('lifted', 'visibility');
    if (this.#returnFocus) runBatch();
    this.#returnFocus?.();
    this.#returnFocus = undefined;
  }
}
