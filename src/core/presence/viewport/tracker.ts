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
import { findStrays, findSurround, holdsFixed, textMeets } from './overflowing.js';

export type Place = 'visible' | 'offscreen';

/**
 * Works out whether any of a host can be seen. Its own box usually settles that. Only when nothing
 * that is observed is in view does it search the content for strays, and observe those too.
 */
export class Sighting implements Watcher {
  place: Place | undefined;
  readonly act: () => void;
  #host: Element;
  #area: Area;
  #own: Observation;
  #strays = new Map<Element, Observation>();
  #surround: Element | undefined;
  #stopScrollWatch: (() => void) | undefined;
  /** Set from a search until something is in view again. */
  #stopContentWatch: (() => void) | undefined;

  constructor(host: Element, area: Area, onChange: () => void) {
    this.#host = host;
    this.#area = area;
    this.act = onChange;
    this.#own = observe(host, area, this);
    this.judge();
  }

  judge(): void {
    const { entry } = this.#own;
    if (!entry) {
      if (ASSUME_IN_VIEW in this.#host.ownerDocument) this.place = 'visible';
      return;
    }
    const ownInView = isInView(entry, this.#area);
    if (ownInView) this.#follow([]);
    else if (!this.#strayInView() && !this.#stopContentWatch) this.#search();

    if (ownInView || this.#strayInView()) {
      this.place = 'visible';
      this.#unwatchContent();
    } else if ([...this.#strays.values()].every((s) => s.entry)) {
      this.place = 'offscreen';
    }
  }

  stop(): void {
    this.#follow([]);
    this.#unwatchContent();
    this.#own.stop();
  }

  #strayInView(): boolean {
    return [...this.#strays].some(([element, { entry }]) =>
      element === this.#surround
        ? entry?.isIntersecting && textMeets(this.#host, entry.intersectionRect)
        : entry && isInView(entry, this.#area),
    );
  }

  #search(): void {
    const strays = findStrays(this.#host);
    this.#follow(strays, findSurround(this.#host, strays));
    this.#watchContent();
  }

  #follow(strays: Element[], surround?: Element): void {
    const wanted = new Set(surround ? [...strays, surround] : strays);
    for (const [element, observation] of this.#strays) {
      if (!wanted.delete(element) && this.#strays.delete(element)) observation.stop();
    }
    for (const element of wanted) this.#strays.set(element, observe(element, this.#area, this));
    this.#surround = surround;
    this.#stopScrollWatch?.();
    const renew = (): void => surround && this.#strays.get(surround)?.renew();
    this.#stopScrollWatch =
      surround && listen(viewOf(surround).window, ['scroll', 'resize'], renew, { capture: true });
  }

  /** While the host is out of view, its content can still become fixed, as a dialog does. */
  #watchContent(): void {
    const host = this.#host;
    const searchAgain = (): void => {
      this.#unwatchContent();
      this.judge();
      this.act();
    };
    const isNewFixed = (node: Node): boolean =>
      node.nodeType === node.ELEMENT_NODE && holdsFixed(node as Element);
    const mayStray = ({ target, attributeName, addedNodes }: MutationRecord): boolean => {
      if (target === host && (attributeName || !host.clientHeight)) return true;
      if (!attributeName) return [...addedNodes].some(isNewFixed);
      const element = target as Element;
      return !this.#strays.has(element) && getComputedStyle(element).position === 'fixed';
    };
    const observer = new MutationObserver((records) => records.some(mayStray) && searchAgain());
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
