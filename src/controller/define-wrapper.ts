// Chromium cancels the CSS transitions in an element when that gets a shadow root. A script that
// waits for `transitionend`, as Swiper does after each slide, would then wait for ever.

import { forEachBranch } from '../core/dom/tree.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import { define } from './define.js';

/** Registers an element with a shadow root. Each transition that this cuts short gets its `transitionend`. */
export function defineWrapper(tag: string, element: CustomElementConstructor): void {
  const trees = treesOfPage();
  // Asking for animations makes the browser compute styles.
  const isUsed = trees.some((tree) => tree.querySelector(tag));
  const animations = isUsed ? trees.flatMap((tree) => tree.getAnimations?.() ?? []) : [];
  define(tag, element);
  animations.filter(isCancelledTransition).forEach(dispatchEnd);
}

/** The document and its open shadow roots. A server has none. */
function treesOfPage(): (Document | ShadowRoot)[] {
  const trees = new Set<Node>();
  const top = (globalThis.document as Document | undefined)?.documentElement;
  if (top) forEachBranch(top, (branch) => trees.add(unclobbered(branch).getRootNode()));
  return [...trees] as (Document | ShadowRoot)[];
}

const isCancelledTransition = (animation: Animation): animation is CSSTransition =>
  'transitionProperty' in animation && animation.playState === 'idle';

function dispatchEnd({ transitionProperty: propertyName, effect }: CSSTransition): void {
  const { target, pseudoElement } = effect as KeyframeEffect;
  target?.dispatchEvent(
    new TransitionEvent('transitionend', {
      bubbles: true,
      propertyName,
      pseudoElement: pseudoElement ?? '',
    }),
  );
}
