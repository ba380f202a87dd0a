// A gate that collapsed would shorten the page, and the browser would move the scroll position.

import { isInCounterScope } from './counters.js';

export interface Size {
  display: string;
  width: string;
  /** `auto` for a gate with no box of its own. */
  height: string;
  /** Measured only in a page that is being rendered. */
  box?: Box;
}

interface Box {
  /** The width inside the padding. */
  innerWidth: number;
  position: string;
  /** Whether the gate is itself a scroller with something to scroll. */
  scrolls: boolean;
  /** Whether its content may take part in the page's numbering. */
  counts: boolean;
}

const naturalGates = new Set<Element>();
const sizes = new Map<Element, Size>();

/** Tells this module whether a gate has the size that its content gives it, and may be measured. */
export function trackSize(gate: Element, natural: boolean): void {
  if (natural) naturalGates.add(gate);
  else naturalGates.delete(gate);
}

function read(gate: Element, withBox: boolean): Size {
  const style = getComputedStyle(gate);
  const { display, width, height } = style;
  if (!withBox) return { display, width, height };
  const box = {
    innerWidth: gate.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight),
    position: style.position,
    scrolls:
      /auto|scroll/.test(style.overflow) &&
      (gate.scrollHeight > gate.clientHeight || gate.scrollWidth > gate.clientWidth),
    counts: isInCounterScope(gate),
  };
  return { display, width, height, box };
}

/**
 * Measures a gate. When a second one closes in the same script, all the rest are measured at once.
 * One by one, closing each would force a layout for the next.
 */
export function measure(gate: Element, withBox: boolean): Size {
  let size = sizes.get(gate);
  if (!size || (withBox && !size.box)) {
    if (!sizes.size) void Promise.resolve().then(() => sizes.clear());
    if (sizes.size === 1) for (const each of naturalGates) sizes.set(each, read(each, withBox));
    sizes.set(gate, (size = read(gate, withBox)));
  }
  return size;
}

/** Styles a gate until the animation is cancelled. The `style` attribute is the user's. */
export function restyle(gate: Element, frame: Keyframe): Animation | undefined {
  return gate.animate?.([frame, frame], { fill: 'both' });
}

/** The styles that keep a gate from getting smaller than `size`. */
export function atLeast({ width, height }: Size): Keyframe {
  return parseFloat(height) ? { width, maxWidth: '100%', flexShrink: 0, minHeight: height } : {};
}

/** Calls `listener` when a gate's content first changes. Returns a function that stops waiting. */
export function onFirstChange(gate: Element, listener: () => void): () => void {
  const observer = new MutationObserver((records) => {
    if (records.every(({ target, attributeName }) => attributeName && target === gate)) return;
    observer.disconnect();
    listener();
  });
  const attributeFilter = ['class', 'style', 'hidden'];
  observer.observe(gate, { subtree: true, childList: true, attributeFilter });
  return () => observer.disconnect();
}
