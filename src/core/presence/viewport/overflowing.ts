// An overflowing descendant can be on screen while its host's own box is not. It is fixed, as in
// fullscreen or a modal dialog, or it lies well outside that box, or the host has no box.

import { isContent, statusOf } from '../gate-status.js';
import { childrenOf, pathOf } from '../../dom/tree.js';

/** Content that sticks out by fewer pixels, such as a badge or a spinner's corner, is ignored. */
const OVERHANG = 48;

const hasArea = ({ width, height }: DOMRectReadOnly): boolean => width > 0 && height > 0;

function shownChildren(element: Element): Element[] {
  if (statusOf(element)) return [...element.children].filter(isContent);
  return element.localName === 'svg' ? [] : childrenOf(element);
}

function sticksOut(inner: DOMRect, outer: DOMRect): boolean {
  const overhang = Math.max(
    outer.top - inner.top,
    outer.left - inner.left,
    inner.bottom - outer.bottom,
    inner.right - outer.right,
  );
  return hasArea(inner) && (!hasArea(outer) || overhang > OVERHANG);
}

export function holdsFixed(element: Element): boolean {
  return getComputedStyle(element).position === 'fixed' || shownChildren(element).some(holdsFixed);
}

export function findOverflowing(host: Element): Element[] {
  const overflowing: Element[] = [];
  /** `clipsFlow` and `clipsAbsolute` say which kinds of box an ancestor's overflow cuts off. */
  function visit(element: Element, box: DOMRect, clipsFlow: boolean, clipsAbsolute: boolean): void {
    const { position, overflow, display } = getComputedStyle(element);
    const fixed = position === 'fixed';
    const clipped = !fixed && (position === 'absolute' ? clipsAbsolute : clipsFlow);
    const own = !clipped && element !== host && element.getBoundingClientRect();
    const overflows = own && (fixed || sticksOut(own, box));
    if (overflows) overflowing.push(element);
    const clips = clipped || (overflow !== 'visible' && display !== 'contents');
    for (const child of shownChildren(element)) {
      visit(child, overflows ? own : box, clips, position === 'static' ? clipsAbsolute : clips);
    }
  }
  visit(host, host.getBoundingClientRect(), false, false);
  return overflowing;
}

/**
 * Text cannot be observed. For a host with no box that holds its own text, or nothing that has a
 * box, returns the nearest box around it.
 */
export function findContainer(host: Element, overflowing: Element[]): Element | undefined {
  const isBoxless = (element: Element): boolean => getComputedStyle(element).display === 'contents';
  const isText = (node: Node): unknown =>
    node.nodeType === node.TEXT_NODE && node.nodeValue?.trim();
  if (!isBoxless(host) || (overflowing.length && ![...host.childNodes].some(isText)))
    return undefined;
  return pathOf(host).find((around) => !isBoxless(around));
}

/** Whether the text of a host with no box lies in `shown`. An empty host is wherever it is put. */
export function textMeets(host: Element, shown: DOMRectReadOnly): boolean {
  const range = host.ownerDocument.createRange();
  range.selectNodeContents(host);
  const text = range.getBoundingClientRect();
  const apart =
    text.bottom < shown.top ||
    text.top > shown.bottom ||
    text.right < shown.left ||
    text.left > shown.right;
  return !hasArea(text) || !apart;
}
