// The room that a gate keeps while its content is gone, or makes for a larger placeholder.

import { viewOf } from '../../core/dom/view.js';

/** A gate's box, as it was when it closed. */
export interface Box {
  display: string;
  /** `auto` for a gate with no box of its own. */
  height: string;
  /** Inside the padding. */
  width: number;
  /** Whether the gate is itself a scroller with something to scroll. */
  scrolls: boolean;
}

/** The gates that are open, and so have the size that their content gives them. */
export const openGates = new Set<Element>();

const boxes = new Map<Element, Box>();

function read(gate: Element): Box {
  const { display, height, overflow, paddingLeft, paddingRight } = getComputedStyle(gate);
  const { clientWidth } = gate;
  const width = clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  const scrolls =
    /auto|scroll/.test(overflow) &&
    (gate.scrollHeight > gate.clientHeight || gate.scrollWidth > clientWidth);
  return { display, height, width, scrolls };
}

/**
 * When a second gate closes in the same script, all the rest are measured at once. One by one,
 * closing each would force a layout for the next.
 */
export function measure(gate: Element): Box {
  if (!boxes.has(gate)) {
    if (!boxes.size) void Promise.resolve().then(() => boxes.clear());
    for (const each of boxes.size === 1 ? [...openGates, gate] : [gate])
      boxes.set(each, read(each));
  }
  return boxes.get(gate)!;
}

/** Adds CSS to a gate's shadow tree, as its `style` is the user's. Returns a function that undoes that. */
export function addStyles(gate: Element, css: string): () => void {
  const root = gate.shadowRoot!;
  if (!root.adoptedStyleSheets) {
    const style = root.appendChild(document.createElement('style'));
    style.textContent = css;
    return () => style.remove();
  }
  const sheet = new (viewOf(gate).window.CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}

/** The grid asks for the width that the content had, and gives way in a narrower window. */
export const keptRoom = ({ height, width }: Box): string =>
  `:host{min-height:${height}!important}:host:after{content:'';display:grid;grid:0/minmax(0,${width}px)}`;
