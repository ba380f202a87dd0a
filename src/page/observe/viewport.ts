// Remembers which elements are near the viewport. All that was asked about is measured together, later,
// because reading the layout between a page's changes would make the browser lay it out each time.

import { NEAR_PX, Places } from './places.js';

/** An element that nobody has asked about for this long is no longer measured. */
const FORGET_MS = 5000;

interface Entry {
  isNear?: boolean;
  /** While it is far: the elements whose coming near means that it may show. */
  places?: Element[] | undefined;
  isWanted: boolean;
  wantedAt: number;
}

export interface ViewportListener {
  /** An element was asked about that has not been measured. */
  onUnknown(): void;
  onNear(): void;
}

export class Viewport {
  #entries = new Map<Element, Entry>();
  #listener: ViewportListener;
  #observer: IntersectionObserver;
  #observed = new Set<Element>();

  constructor(listener: ViewportListener) {
    this.#listener = listener;
    // Its margin is less than ours, so that what it reports does count as near.
    this.#observer = new IntersectionObserver((changes) => this.#onIntersection(changes), {
      rootMargin: `${NEAR_PX / 2}px`,
    });
  }

  get size(): number {
    return this.#entries.size;
  }

  /** Has the next measurement include an element. */
  include(element: Element): Entry {
    const entry = this.#entries.get(element) ?? { isWanted: true, wantedAt: 0 };
    entry.isWanted = true;
    this.#entries.set(element, entry);
    return entry;
  }

  isNear(element: Element): boolean | undefined {
    const { isNear } = this.include(element);
    if (isNear === undefined) this.#listener.onUnknown();
    return isNear;
  }

  measure(): void {
    const now = performance.now();
    const places = new Places();
    const farPlaces = new Set<Element>();
    for (const [element, entry] of this.#entries) {
      if (entry.isWanted) entry.wantedAt = now;
      entry.isWanted = false;
      if (now - entry.wantedAt > FORGET_MS || !element.isConnected) this.#entries.delete(element);
      else {
        entry.places = places.ifAllFar(element);
        entry.isNear = !entry.places;
        for (const place of entry.places ?? []) farPlaces.add(place);
      }
    }
    for (const place of this.#observed) if (!farPlaces.has(place)) this.#observer.unobserve(place);
    for (const place of farPlaces) if (!this.#observed.has(place)) this.#observer.observe(place);
    this.#observed = farPlaces;
  }

  #onIntersection(changes: IntersectionObserverEntry[]): void {
    const near = new Set(
      changes.flatMap(({ isIntersecting, target }) => (isIntersecting ? target : [])),
    );
    if (!near.size) return;
    for (const entry of this.#entries.values())
      if (entry.places?.some((place) => near.has(place))) entry.isNear = true;
    // It reports only changes, so one that is far again at the next measurement must be observed anew.
    for (const place of near) if (this.#observed.delete(place)) this.#observer.unobserve(place);
    this.#listener.onNear();
  }
}
