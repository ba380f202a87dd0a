// What can be seen. In doubt, it can.

import { parentOf } from '../core/dom/tree.js';
import { keepsRunning } from '../motion/motion.js';
import { closedGatesRound } from '../throttle/gate-rule.js';
import { captured } from '../throttle/output.js';
import { findAll } from './find.js';
import { settings } from './settings.js';
import { isIdle } from './user.js';
import { hasBox, mayShow, NEAR } from './viewport.js';

/** The answers so far. Working one out reads the layout. */
let inViewport = new WeakMap<Element, boolean>();
let isAnyCanvasSeen: boolean | undefined;

let observer: IntersectionObserver;

/** `onNear` is called when something that was out of the viewport may have come near it. */
export function watchViewport(onNear: () => void): void {
  observer = new IntersectionObserver(
    (entries) => {
      const near = entries.filter(({ isIntersecting }) => isIntersecting);
      for (const { target } of near) observer.unobserve(target);
      if (near.length) onNear();
    },
    // Less than `NEAR`, so that what is reported does count as near.
    { rootMargin: `${NEAR / 2}px` },
  );
}

export function forgetLayout(): void {
  inViewport = new WeakMap();
  isAnyCanvasSeen = undefined;
}

export function isExcepted(element: Element): boolean {
  const { except } = settings;
  return (
    captured.has(element) || keepsRunning(element) || (!!except && keepsRunning(element, except))
  );
}

export function isSeen(node: Node): boolean {
  const element = node instanceof Element ? node : parentOf(node);
  if (!element || isExcepted(element)) return true;
  if (document.hidden || isIdle() || closedGatesRound(element).length) return false;
  if (!inViewport.has(element)) {
    const shows = mayShow(element);
    inViewport.set(element, shows);
    if (!shows) observer.observe(element);
  }
  return inViewport.get(element)!;
}

export const seesCanvas = (): boolean =>
  (isAnyCanvasSeen ??= findAll('canvas').some((canvas) => hasBox(canvas) && isSeen(canvas)));
