// Where a change to an element may show. Its own box does not say: a track leaves its clip, and a ticker
// starts outside it. Only heights are compared, as a slide that is beside the viewport is about to come.

import { parentOf, pathOf } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { SvgUsers } from './svg-users.js';

/** What is this many pixels from the viewport goes on already. */
export const NEAR_PX = 200;

/** To look through more elements than this for one that sticks out would cost more than it saves. */
const MAX_DESCENDANTS = 1000;

const boxOf = (element: Element): DOMRect => unclobbered(element).getBoundingClientRect();

const hasBox = (element: Element): boolean => unclobbered(element).getClientRects().length > 0;

function isNear(element: Element): boolean {
  const { top, bottom } = boxOf(element);
  return bottom > -NEAR_PX && top < innerHeight + NEAR_PX && hasBox(element);
}

const isFixed = (element: Element, pseudoElement?: string): boolean =>
  getComputedStyle(element, pseudoElement).position === 'fixed';

/** Whether it may move through its parent, so that its own box does not say where it will show. */
function movesInParent(element: Element, parent: Element): boolean {
  const { position, transform, translate = 'none' } = getComputedStyle(element);
  const isMoved = translate !== 'none' || new DOMMatrix(transform).f !== 0;
  // Credits roll through such a box by a margin. A taller one is only a page's wrapper.
  const isClipped =
    /hidden|clip/.test(getComputedStyle(parent).overflowY) && boxOf(parent).height <= innerHeight;
  return position === 'absolute' || isMoved || isClipped || !boxOf(element).height;
}

/** What is in it may be fixed, or stick out. */
function mayReachViewport(element: Element): boolean {
  if (isFixed(element, '::before') || isFixed(element, '::after')) return true;
  if (element.localName === 'svg') return false;
  const own = unclobbered(element);
  return (
    Boolean(own.getElementsByTagName('*').item(MAX_DESCENDANTS)) ||
    [...own.querySelectorAll(':not(svg *)')].some(isNear)
  );
}

/** The element and the parents that it moves in, or nothing if it may show in the viewport. */
function farPlacesOf(element: Element): Element[] | undefined {
  // A picture changes in its own place, unless an animation moves that.
  const isPicture =
    /^(canvas|video)$/.test(element.localName) &&
    getComputedStyle(element).animationName === 'none';
  if (isPicture && hasBox(element)) return isNear(element) ? undefined : [element];
  const places: Element[] = [];
  for (let place = element, parent; ; place = parent) {
    parent = parentOf(place);
    if (!parent || isNear(place) || isFixed(place)) return undefined;
    places.push(place);
    if (!movesInParent(place, parent)) return mayReachViewport(element) ? undefined : places;
  }
}

/** Serves one measurement, during which the layout does not change. */
export class Places {
  #svgUsers = new SvgUsers();
  #known = new Map<Element, Element[] | undefined>();

  /** The elements in whose boxes it may show, if all of them are far from the viewport. */
  ifAllFar(element: Element): Element[] | undefined {
    if (/^(style|link)$/.test(element.localName)) return undefined;
    const shownBy = this.#svgUsers.showing(element);
    const places = shownBy?.map((each) => this.#ofShown(each));
    return places?.every(Boolean) ? (places as Element[][]).flat() : undefined;
  }

  #ofShown(element: Element): Element[] | undefined {
    // A part of a drawing may move anywhere in it.
    const shown = pathOf(element).findLast(({ localName }) => localName === 'svg') ?? element;
    if (!this.#known.has(shown)) {
      // A drawing with no box shows nothing. Any other such element is judged by its nearest parent with one.
      const isBlank = shown.localName === 'svg' && !hasBox(shown);
      this.#known.set(shown, isBlank ? [shown] : farPlacesOf(shown));
    }
    return this.#known.get(shown);
  }
}
