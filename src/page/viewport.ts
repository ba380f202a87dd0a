// Whether an element may show in the viewport. Only heights are compared: a slide or a ticker that
// is beside the viewport is about to come.

import { findIn, parentOf, pathOf } from '../core/dom/tree.js';
import { unclobbered } from '../core/dom/unclobbered.js';

/** What is this many pixels from the viewport goes on already. */
export const NEAR = 200;

/** Their content is shown wherever it is referred to. */
const DEFINITIONS = /^(defs|symbol|filter|pattern|mask|clipPath|marker|\w+Gradient)$/;

const boxOf = (element: Element): DOMRect => unclobbered(element).getBoundingClientRect();

export const hasBox = (element: Element): boolean =>
  unclobbered(element).getClientRects().length > 0;

function isNear(element: Element): boolean {
  const { top, bottom } = boxOf(element);
  return bottom > -NEAR && top < innerHeight + NEAR && hasBox(element);
}

/** Whether it may move through its parent, so that its own box does not say where it will show. */
function floats(element: Element, parent: Element): boolean {
  const { position, transform, translate = 'none' } = getComputedStyle(element);
  const isMoved = translate !== 'none' || new DOMMatrix(transform).f !== 0;
  // Credits roll through such a box by a margin. A taller one is only a page's wrapper.
  const isClipped =
    /hidden|clip/.test(getComputedStyle(parent).overflowY) && boxOf(parent).height <= innerHeight;
  return position === 'absolute' || isMoved || isClipped || !boxOf(element).height;
}

function isPlaceNear(element: Element): boolean {
  if (isNear(element) || getComputedStyle(element).position === 'fixed') return true;
  const parent = parentOf(element);
  return !parent || (floats(element, parent) && isPlaceNear(parent));
}

export function mayShow(element: Element): boolean {
  const path = pathOf(element);
  if (path.some(({ localName }) => DEFINITIONS.test(localName))) return true;
  // A part of a drawing may move anywhere in it.
  const shown = path.findLast(({ localName }) => localName === 'svg') ?? element;
  if (!hasBox(shown)) return true;
  // A picture changes in its own place, unless an animation moves that.
  if (/^(canvas|video)$/.test(shown.localName) && !shown.getAnimations().length)
    return isNear(shown);
  // What is in it may be fixed, or stick out.
  return isPlaceNear(shown) || findIn(shown, ':not(svg *)').some(isNear);
}
