// The one search for animations that serves all the gates of a batch.

import { parentOf, pathOf } from '../../core/dom/tree.js';
import { targetOf } from '../../motion/motion.js';
import type { BatchedTask } from './batch.js';
import { stopIfEndless } from './stopped.js';

/** The trees to search. A search sees one at a time. */
export const trees = new Set<Node & Partial<DocumentOrShadowRoot>>();

/** For each gate, the CSS properties that it has just changed on its content. */
export const changedProperties = new Map<Element, Set<string | undefined>>();

/**
 * Content with a `transition` would animate what a gate changes. It would linger on closing, fade in
 * and refuse the focus on opening, and hear of transitions that a <div> lacks.
 */
function isCausedByGate(animation: Animation): boolean {
  const { transitionProperty: property } = animation as CSSTransition;
  const path = property ? pathOf(parentOf(targetOf(animation))) : [];
  // Every descendant inherits `visibility`. The mask's `opacity` goes through slots alone.
  const reach =
    property === 'opacity'
      ? path.filter(({ localName }) => localName !== 'slot').slice(0, 1)
      : path;
  return reach.some((gate) => changedProperties.get(gate)?.has(property));
}

/** Ends the transitions that gates have caused, and stops the endless animations in closed ones. */
export const searchAnimations: BatchedTask = {
  measure() {
    let animations: Animation[];
    // Ending a transition starts the next, where such elements are nested.
    for (let ours; ;) {
      animations = [...trees].flatMap((tree) => tree.getAnimations?.() ?? []);
      ours = animations.filter(isCausedByGate);
      if (!ours.length) break;
      for (const transition of ours) transition.cancel();
    }
    trees.clear();
    changedProperties.clear();
    return () => animations.forEach(stopIfEndless);
  },
};
