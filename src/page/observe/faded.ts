// Which animations `opacity` or `visibility` hides, as a preloader's spinner after it has faded.

import { findIn, pathOf } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { targetOf } from '../../motion/motion.js';
import { wrapMethods } from '../../throttle/observe/wrap.js';

/** What is hidden for less than this may be about to fade in. */
const MIN_FADED_MS = 500;

const isHidden = (element: Element, pseudoElement?: string | null): boolean =>
  getComputedStyle(element, pseudoElement).visibility === 'hidden';

/** An ancestor's opacity does not reach into the top layer. */
const isInTopLayer = (element: Element): boolean =>
  unclobbered(element).matches('dialog[open],[popover]') || element === document.fullscreenElement;

export class Faded {
  /** Each with the elements that could show it again. */
  #hidden = new Map<Animation, { path: Element[]; since: number }>();
  /** The page may count an animation's iterations, as a slideshow does those of its progress bar. */
  #listenedTo = new WeakSet<object>();
  #observer = new MutationObserver((records) => {
    for (const target of new Set(records.map(({ target }) => target))) this.onChange(target);
  });
  #onShown: () => void;

  constructor(onShown: () => void) {
    this.#onShown = onShown;
    wrapMethods<object | undefined>('EventTarget', /^addEventListener$/, (target, [type]) => {
      if (type === 'animationiteration') this.#listenedTo.add(target ?? globalThis);
    });
  }

  get size(): number {
    return this.#hidden.size;
  }

  has(animation: Animation): boolean {
    return performance.now() - (this.#hidden.get(animation)?.since ?? Infinity) >= MIN_FADED_MS;
  }

  /** What is in an element that changes may be shown by that, and goes on until it is found hidden again. */
  onChange(element: Node): void {
    const { size } = this;
    for (const [animation, { path }] of this.#hidden)
      if (path.includes(element as Element)) this.#hidden.delete(animation);
    if (this.size < size) this.#onShown();
  }

  /** `animations` are all the endless ones. */
  measure(animations: Animation[]): void {
    const byTarget = new Map<Element, Animation[]>();
    for (const animation of animations)
      byTarget.set(targetOf(animation), [...(byTarget.get(targetOf(animation)) ?? []), animation]);
    /** A blink hides only for a moment. */
    const isSteady = (element: Element, property: string): boolean =>
      !byTarget
        .get(element)
        ?.some(({ effect }) =>
          (effect as KeyframeEffect).getKeyframes().some((frame) => property in frame),
        );

    const before = this.#hidden;
    this.#hidden = new Map();
    this.#observer.disconnect();
    for (const animation of animations) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      const path = pathOf(target);
      const top = path.findIndex(isInTopLayer);
      const isTransparent = (top < 0 ? path : path.slice(0, top + 1)).some(
        (each) => getComputedStyle(each).opacity === '0' && isSteady(each, 'opacity'),
      );
      const isInvisible = (): boolean =>
        isHidden(target!, pseudoElement) &&
        findIn(target!, '*').every((each) => isHidden(each)) &&
        path.every((each) => isSteady(each, 'visibility'));
      if (!(isTransparent || isInvisible()) || this.#isListenedTo(path)) continue;
      this.#hidden.set(animation, {
        path,
        since: before.get(animation)?.since ?? performance.now(),
      });
      for (const each of path) this.#observer.observe(each, { attributes: true });
    }
  }

  #isListenedTo(path: Element[]): boolean {
    return [...path, document, window].some(
      (target) => this.#listenedTo.has(target) || (target as HTMLElement).onanimationiteration,
    );
  }
}
