// Content with a `transition` would animate the veil's `visibility` and `opacity`. It would linger
// on closing, fade in and refuse the focus on opening, and hear of transitions that a <div> lacks.

import { parentOf } from '../core/dom/tree.js';
import { animationsNear } from './trees.js';

const pending = new Set<Element>();

/** Every descendant inherits the veil's `visibility`. Its `opacity` goes through slots alone. */
function isUnderVeil(node: Node, inherited: boolean): boolean {
  const holder = parentOf(node) as Element | undefined;
  if (!holder || pending.has(holder)) return Boolean(holder);
  return (inherited || holder.localName === 'slot') && isUnderVeil(holder, inherited);
}

function isFromVeil(animation: Animation): boolean {
  const { transitionProperty: property } = animation as CSSTransition;
  const { target } = animation.effect as KeyframeEffect;
  const inherited = property === 'visibility';
  return (inherited || property === 'opacity') && isUnderVeil(target!, inherited);
}

function drop(): void {
  // Ending one starts the next, where such elements are nested.
  for (let found; (found = animationsNear(pending).filter(isFromVeil)).length;) {
    for (const transition of found) transition.cancel();
  }
  pending.clear();
}

/** Finding them forces a style update, so unless `atOnce` it is done once for all gates. */
export function dropVeilTransitions(gate: Element, atOnce: boolean): void {
  if (!pending.size) void Promise.resolve().then(drop);
  pending.add(gate);
  if (atOnce) drop();
}
