// Finds the animations that never end. `getAnimations()` takes a time that grows with the square of their
// number, finished ones included. So it is called only when an endless one is known to have started.

import { targetOf } from '../../motion/motion.js';
import type { Tree, Trees } from '../../throttle/observe/trees.js';
import { wrapMethods } from '../../throttle/observe/wrap.js';

/** With more finished animations than this in a page, one search would cost more than it saves. */
const MAX_FINISHED = 1000;

const isEndless = ({ effect }: Animation): boolean => effect?.getTiming().iterations === Infinity;

export class EndlessAnimations {
  #all = new Set<Animation>();
  #unsearched = new Set<Tree>();
  /** The targets of the CSS animations that have started since the last search. */
  #started: [Element, pseudoElement: string][] = [];
  /** The elements with an animation that stays when it has finished. */
  #filled = new Set<Element>();

  /** `onStart` hears of each element on which any animation or transition starts. */
  constructor(trees: Trees, onStart: (element: Element) => void) {
    const onEvent = ({ type, target, pseudoElement }: AnimationEvent): void => {
      if (type === 'animationstart') this.#started.push([target as Element, pseudoElement]);
      onStart(target as Element);
    };
    trees.onNew.push((tree, isEmpty) => {
      for (const type of ['animationstart', 'transitionstart'])
        tree.addEventListener(type, onEvent as EventListener, true);
      if (!isEmpty) this.#unsearched.add(tree);
    });
    const onScripted = (animation: Animation): void => {
      if (!animation.effect || !targetOf(animation)) return;
      if (isEndless(animation)) this.#all.add(animation);
      onStart(targetOf(animation));
    };
    wrapMethods<Element, Animation>('Element', /^animate$/, (_, __, animation) =>
      onScripted(animation),
    );
    wrapMethods('Animation', /^play$/, onScripted);
  }

  /** Those that are known, whether they run or are paused. */
  all(): Animation[] {
    for (const animation of this.#all) {
      const isOver = !isEndless(animation) || animation.playState === 'idle';
      if (isOver || !targetOf(animation)?.isConnected) this.#all.delete(animation);
    }
    return [...this.#all];
  }

  search(): void {
    for (const [element, pseudoElement] of this.#started.splice(0)) {
      const { animationIterationCount, animationFillMode } = getComputedStyle(
        element,
        pseudoElement,
      );
      if (animationIterationCount.includes('infinite'))
        this.#unsearched.add(element.getRootNode() as Tree);
      else if (/forwards|both/.test(animationFillMode)) this.#filled.add(element);
    }
    for (const element of this.#filled) if (!element.isConnected) this.#filled.delete(element);
    for (const tree of this.#filled.size > MAX_FINISHED ? [] : this.#unsearched)
      for (const animation of tree.getAnimations())
        if (isEndless(animation)) this.#all.add(animation);
    this.#unsearched.clear();
  }
}
