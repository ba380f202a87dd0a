// The work on gates' content that needs up-to-date styles. It is done once for all the gates that
// change in one script, as one by one each would force an update for the next.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { findIn, forEachBranch, parentOf, pathOf } from '../../core/dom/tree.js';
import type { ContentWatch } from '../motion/content-watch.js';
import { stopAnimation, stopMoversIn } from '../motion/motion.js';

/** What one gate asks for. */
export interface Order {
  /** The elements to look at, each with all that it holds. */
  parts: Set<Element>;
  /** The properties that the gate has just changed on its content. */
  changed: Set<string>;
  /** Set if the gate is closed. What moves is then stopped, and the watch is extended to the parts. */
  watch?: ContentWatch | undefined;
  /** Set for a hidden tab, which is spared everything that needs styles. */
  unpainted?: boolean;
  /** Called if some of the content shows through the veil, by setting its own `visibility`. */
  onLeak?: (() => void) | undefined;
  /** Measures, and returns a function that acts on the result. */
  fit?: (() => () => void) | undefined;
}

let orders = new Map<Element, Order>();

/** A gate's order in the next batch, to add to. */
export function orderOf(gate: Element): Order {
  if (!orders.size) void Promise.resolve().then(runBatch);
  if (!orders.has(gate)) orders.set(gate, { parts: new Set(), changed: new Set() });
  return orders.get(gate)!;
}

/**
 * Content with a `transition` would animate what a gate changes. It would linger on closing, fade in
 * and refuse the focus on opening, and hear of transitions that a <div> lacks.
 */
function isGatesDoing(animation: Animation, batch: Map<Element, Order>): boolean {
  const { transitionProperty: property } = animation as CSSTransition;
  const path = property ? pathOf(parentOf((animation.effect as KeyframeEffect).target!)) : [];
  // Every descendant inherits `visibility`. The mask's `opacity` goes through slots alone.
  const reach =
    property === 'opacity'
      ? path.filter(({ localName }) => localName !== 'slot').slice(0, 1)
      : path;
  return reach.some((gate) => batch.get(gate)?.changed.has(property));
}

export function runBatch(): void {
  const batch = orders;
  orders = new Map();
  /** A search for animations sees one tree at a time. */
  const trees = new Set<Node & Partial<DocumentOrShadowRoot>>();
  const contents = [...batch.values()].map((order) => {
    const branches: Element[] = [];
    for (const part of order.parts) forEachBranch(part, (branch) => branches.push(branch));
    for (const branch of branches) {
      if (!order.unpainted) trees.add(unclobbered(branch).getRootNode());
      if (!order.watch) continue;
      order.watch.include(branch);
      stopMoversIn(branch);
    }
    return { order, branches };
  });

  let animations: Animation[];
  // Ending a transition starts the next, where such elements are nested.
  for (let ours; ;) {
    animations = [...trees].flatMap((tree) => tree.getAnimations?.() ?? []);
    ours = animations.filter((animation) => isGatesDoing(animation, batch));
    if (!ours.length) break;
    for (const transition of ours) transition.cancel();
  }
  const shows = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';
  const actions = contents.flatMap(({ order, branches }) => [
    order.fit?.(),
    order.onLeak && branches.some((branch) => findIn(branch, '*').some(shows)) && order.onLeak,
  ]);
  animations.forEach(stopAnimation);
  for (const action of actions) if (action) action();
}
