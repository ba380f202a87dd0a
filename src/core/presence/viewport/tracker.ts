import { listen } from '../../dom/listen.js';
import { viewOf } from '../../dom/view.js';
import { onAncestorClass } from './ancestors.js';
import {
  ASSUME_IN_VIEW,
  isInView,
  observe,
  type Area,
  type Observation,
  type Watcher,
} from './observers.js';
import { findOverflowing, findContainer, holdsFixed, textMeets } from './overflowing.js';

export type Position = 'visible' | 'offscreen';

/**
 * Works out whether any of a host can be seen. Its own box usually settles that. Only when nothing
 * that is observed is in view does it search for overflowing descendants, and observe those too.
 */
export class ViewportTracker implements Watcher {
  position: Position | undefined;
  readonly act: () => void;
  #host: Element;
  #area: Area;
  #own: Observation;
  #overflowing = new Map<Element, Observation>();
  #container: Element | undefined;
  #stopScrollWatch: (() => void) | undefined;
  /** Set from a search until something is in view again. */
  #stopContentWatch: (() => void) | undefined;

  constructor(host: Element, area: Area, onChange: () => void) {
    this.#host = host;
    this.#area = area;
    this.act = onChange;
    this.#own = observe(host, area, this);
    this.measure();
  }

  measure(): void {
    const { entry } = this.#own;
    if (!entry) {
      if (ASSUME_IN_VIEW in this.#host.ownerDocument) this.position = 'visible';
      return;
    }
    const ownInView = isInView(entry, this.#area);
    if (ownInView) this.#follow([]);
    else if (!this.#overflowingInView() && !this.#stopContentWatch) this.#search();

    if (ownInView || this.#overflowingInView()) {
      this.position = 'visible';
      this.#unwatchContent();
    } else if ([...this.#overflowing.values()].every((s) => s.entry)) {
      this.position = 'offscreen';
    }
  }

  stop(): void {
    this.#follow([]);
    this.#unwatchContent();
    this.#own.stop();
  }

  #overflowingInView(): boolean {
    return [...this.#overflowing].some(([element, { entry }]) =>
      element === this.#container
        ? entry?.isIntersecting && textMeets(this.#host, entry.intersectionRect)
        : entry && isInView(entry, this.#area),
    );
  }

  #search(): void {
    const overflowing = findOverflowing(this.#host);
    this.#follow(overflowing, findContainer(this.#host, overflowing));
    this.#watchContent();
  }

  #follow(overflowing: Element[], container?: Element): void {
    const wanted = new Set(container ? [...overflowing, container] : overflowing);
    for (const [element, observation] of this.#overflowing) {
      if (!wanted.delete(element) && this.#overflowing.delete(element)) observation.stop();
    }
    for (const element of wanted)
      this.#overflowing.set(element, observe(element, this.#area, this));
    this.#container = container;
    this.#stopScrollWatch?.();
    const renew = (): void => container && this.#overflowing.get(container)?.renew();
    this.#stopScrollWatch =
      container && listen(viewOf(container).window, ['scroll', 'resize'], renew, { capture: true });
  }

  /** While the host is out of view, its content can still become fixed, as a dialog does. */
  #watchContent(): void {
    const host = this.#host;
    const searchAgain = (): void => {
      this.#unwatchContent();
      this.measure();
      this.act();
    };
    const isNewFixed = (node: Node): boolean =>
      node.nodeType === node.ELEMENT_NODE && holdsFixed(node as Element);
    const mayOverflow = ({ target, attributeName, addedNodes }: MutationRecord): boolean => {
      if (target === host && (attributeName || !host.clientHeight)) return true;
      if (!attributeName) return [...addedNodes].some(isNewFixed);
      const element = target as Element;
      return !this.#overflowing.has(element) && getComputedStyle(element).position === 'fixed';
    };
    const observer = new MutationObserver((records) => records.some(mayOverflow) && searchAgain());
    const attributeFilter = ['class', 'style', 'open', 'hidden'];
    observer.observe(host, { subtree: true, childList: true, attributeFilter });
    const stopAncestors = onAncestorClass(host, () => holdsFixed(host) && searchAgain());
    // A dialog in a shadow root is out of the observer's sight, but takes the focus.
    const stop = listen(host, ['fullscreenchange', 'focusin'], searchAgain);
    this.#stopContentWatch = () => {
      observer.disconnect();
      stopAncestors();
      stop();
    };
  }

  #unwatchContent(): void {
    this.#stopContentWatch?.();
    this.#stopContentWatch = undefined;
  }
}
