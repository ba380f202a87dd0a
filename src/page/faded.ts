// Whether `visibility` or `opacity` hides an animation, as a preloader's spinner after it has faded.

import { findIn, pathOf } from '../core/dom/tree.js';
import { targetOf } from '../motion/motion.js';

const isHidden = (element: Element, pseudo?: string | null): boolean =>
  getComputedStyle(element, pseudo).visibility === 'hidden';

/** `all` are the animations of the page. What one of them hides only for a moment, as in a blink, does not count. */
export function fadedAmong(all: Animation[]): (animation: Animation) => boolean {
  const running = new Map<Element, Animation[]>();
  for (const animation of all) {
    const target = targetOf(animation);
    if (animation.playState === 'running')
      running.set(target, [...(running.get(target) ?? []), animation]);
  }
  const isSteady = (element: Element, property: string): boolean =>
    !running
      .get(element)
      ?.some(({ effect }) =>
        (effect as KeyframeEffect).getKeyframes().some((frame) => property in frame),
      );

  return ({ effect }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    const path = pathOf(target);
    return (
      path.some((each) => getComputedStyle(each).opacity === '0' && isSteady(each, 'opacity')) ||
      (isHidden(target!, pseudoElement) &&
        findIn(target!, '*').every((each) => isHidden(each)) &&
        path.every((each) => isSteady(each, 'visibility')))
    );
  };
}
