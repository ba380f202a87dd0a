// The room that a gate keeps while its content is gone.

import { addStyles } from './add-styles.js';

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
const openGates = new Set<Element>();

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
function measure(gate: Element): Box {
  if (!boxes.has(gate)) {
    if (!boxes.size) void Promise.resolve().then(() => boxes.clear());
    for (const each of boxes.size === 1 ? [...openGates, gate] : [gate])
      boxes.set(each, read(each));
  }
  return boxes.get(gate)!;
}

/** The grid asks for the width that the content had, and gives way in a narrower window. */
const keptRoom = ({ height, width }: Box): string =>
  `:host{min-height:${height}!important}:host:after{content:'';display:grid;grid:0/minmax(0,${width}px)}`;

export class Room {
  /** Absent while the gate is open, and if its content has never been laid out. */
  box: Box | undefined;
  #gate: Element;
  #removeStyles: (() => void) | undefined;

  constructor(gate: Element) {
    this.#gate = gate;
  }

  open(): void {
    openGates.add(this.#gate);
    this.box = undefined;
  }

  /** Call this before the content goes. A gate that has never been open in a hidden tab has no size yet. */
  close(hasContent: boolean, isRendered: boolean): void {
    const wasOpen = openGates.delete(this.#gate);
    if (hasContent && (wasOpen || isRendered)) this.box ??= measure(this.#gate);
  }

  release(): void {
    openGates.delete(this.#gate);
    this.box = undefined;
  }

  keep(keeps: boolean | undefined): void {
    const { box } = this;
    // A gate with no box of its own has no room to keep.
    if (keeps && box && parseFloat(box.height)) {
      this.#removeStyles ??= addStyles(this.#gate, keptRoom(box));
    } else {
      this.#removeStyles?.();
      this.#removeStyles = undefined;
    }
  }
}
