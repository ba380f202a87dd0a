// A closed gate leaves its content's layout alone. It veils content that must not be seen or reached
// (`inert` and `visibility`), and stops what moves in a page that is still rendered.

import { createSlot } from '../controller/slots.js';
import { listen } from '../core/dom/listen.js';
import { plain } from '../core/dom/plain.js';
import type { VisibilityState } from '../core/presence/state.js';
import { orderOf, runBatch } from './batch.js';
import { Cover } from './cover.js';
import { takeFocus } from './focus.js';
import { rest, wake } from './motion.js';
import { addStyles, keptRoom, measure, openGates, type Box } from './room.js';
import { hasContent, sideOf } from './sides.js';
import { beforePaint, cancelBeforePaint } from './waiting.js';

/** A gate's shadow tree: swaps content for a placeholder and back, and loses nothing on the way. */
export class Shutter {
  readonly content = createSlot();
  #gate: Element;
  #onNewChild: () => void;
  #cover: Cover | undefined;
  /** Set while closed. */
  #state: VisibilityState | undefined;
  #box: Box | undefined;
  #giveUpRoom: (() => void) | undefined;
  #stopWatching: (() => void) | undefined;
  #returnFocus: (() => void) | undefined;

  /** `onNewChild` is called when a closed gate gets a child, which may be its first placeholder. */
  constructor(gate: Element, onNewChild: () => void) {
    this.#onNewChild = onNewChild;
    this.#gate = gate;
  }

  /** The state that closed it, if the user cannot see the content. */
  get veiledBy(): VisibilityState | undefined {
    return this.content.hasAttribute('inert') ? this.#state : undefined;
  }

  open(): void {
    openGates.add(this.#gate);
    if (!this.#state) return;
    this.#state = undefined;
    this.#letGo();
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
    if (state !== 'offscreen' || gate.querySelector('[slot]')) this.#cover ??= new Cover(gate);
    const covered = this.#cover?.show(state, rendered, this.#box) ?? false;
    this.#setVeil(covered || state !== 'offscreen', covered && state === 'idle');
    // A framework may unmount the content too. A gate that collapsed would move the page.
    this.#keepRoom(unmounts || isEmpty);
    // This forces a style update, which a hidden tab is spared unless it is painted after all.
    if (!rendered) return beforePaint(this.#onPaint);
    rest(gate);
    this.#onPaint();
  }

  /** Lets go of a gate that has left the page. */
  release(): void {
    openGates.delete(this.#gate);
    this.#letGo();
    cancelBeforePaint(this.#onPaint);
    this.#returnFocus = undefined;
  }

  #onPaint = (): void => {
    if (!this.#state) return;
    this.#inspect(this.#gate.children, this.veiledBy && 'visibility');
    this.#stopWatching ??= this.#watchContent();
  };

  #letGo(): void {
    this.#keepRoom(false);
    this.#stopWatching?.();
    this.#box = this.#stopWatching = undefined;
    wake(this.#gate);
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

  /** What is added or restyled meanwhile may move, or show through the veil. */
  #watchContent(): () => void {
    const gate = this.#gate;
    const observer = new MutationObserver((records) => {
      if (!this.#cover && records.some(({ target }) => target === gate)) this.#onNewChild();
      for (const { target, addedNodes, attributeName } of records) {
        if (!attributeName) this.#inspect(addedNodes);
        else if (this.veiledBy && !this.content.className) this.#inspect([target]);
      }
    });
    observer.observe(gate, { subtree: true, childList: true, attributeFilter: ['class', 'style'] });
    const stop = listen(
      gate,
      ['animationstart', 'load'],
      ({ target }) => this.#inspect([target as Node]),
      true,
    );
    return () => {
      observer.disconnect();
      stop();
    };
  }

  /** `changed` is a property of the content that the gate has just changed. */
  #inspect(nodes: Iterable<Node>, changed?: string): void {
    const gate = this.#gate;
    const order = orderOf(gate);
    for (const node of nodes) {
      const isElement = plain(node).nodeType === Node.ELEMENT_NODE;
      if (isElement && sideOf(gate, node) === 'content') order.parts.add(node as Element);
    }
    if (changed) order.changed.add(changed);
    const { veiledBy } = this;
    order.rests = Boolean(this.#state);
    order.onLeak = veiledBy && !this.content.className ? () => this.#mask(true) : undefined;
    order.fit = veiledBy && (() => this.#cover!.fit());
  }

  #mask(masked: boolean): void {
    if (masked === Boolean(this.content.className)) return;
    this.content.className = masked ? 'masked' : '';
    this.#inspect(this.#gate.children, 'opacity');
  }

  #setVeil(veiled: boolean, prompting = false): void {
    const { content } = this;
    if (veiled === content.hasAttribute('inert')) return;
    if (veiled) this.#returnFocus = takeFocus(this.#gate, this.#cover!.element, prompting);
    content.toggleAttribute('inert', veiled);
    if (veiled) return;
    this.#mask(false);
    this.#inspect(this.#gate.children, 'visibility');
    if (this.#returnFocus) runBatch();
    this.#returnFocus?.();
    this.#returnFocus = undefined;
  }
}
