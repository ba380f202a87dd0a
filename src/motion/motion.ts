// Stops what moves by itself, and restarts exactly that. The caller says what is to rest.

import { attempt } from '../core/attempt.js';
import { awaitsDefinition } from '../core/dom/on-defined.js';
import { pathOf } from '../core/dom/tree.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import type { Mover } from './mover.js';
import { MOVERS } from './movers.js';

/** Restarts what was stopped. */
export type Resume = () => void;

export interface Resting {
  /** Stops it again, for an element that may have set itself up anew. */
  stop(this: void): void;
  resume: Resume;
}

/** Matches the elements that the table of movers knows. */
export const ANY_MOVER = /* @__PURE__ */ MOVERS.map(({ selector }) => selector).join();

/** Whether the page has asked that an element, or one round it, never rests. */
export const keepsRunning = (element: Element, selector = '[data-keep-running]'): boolean =>
  pathOf(element).some((each) => unclobbered(each).matches(selector));

export const targetOf = ({ effect }: Animation): Element => (effect as KeyframeEffect).target!;

/** Whether an animation moves now, by the clock, and will never end. */
export const runsForEver = (animation: Animation): unknown =>
  animation.effect!.getTiming().iterations === Infinity &&
  animation.timeline === targetOf(animation)?.ownerDocument.timeline &&
  animation.playState === 'running' &&
  animation.playbackRate;

/** `pause()` will not do, as it would cut a CSS animation off from `animation-play-state` for good. */
export function stopAnimation(animation: Animation): Resume {
  const { playbackRate, timeline } = animation;
  const since = Number(timeline!.currentTime);
  animation.playbackRate = 0;
  return () => {
    if (animation.playbackRate !== 0) return;
    animation.playbackRate = playbackRate;
    if (animation.playState !== 'running') return;
    const missed = (Number(timeline!.currentTime) - since) * playbackRate;
    animation.currentTime = Number(animation.currentTime) + missed;
  };
}

export const moverOf = (element: Element): Mover | undefined =>
  awaitsDefinition(element)
    ? undefined
    : MOVERS.find(({ selector }) => unclobbered(element).matches(selector));

/** For content that is unmounted. A carousel's timers would run on after its removal. */
export function stopForGood(element: Element): void {
  const mover = moverOf(element);
  attempt(() => mover?.isRunning(element) && mover.stop(element));
}

/** Keeps an element of the table at rest, from the first `stop` until `resume`, even if it is started. */
export function restMover(target: Element): Resting {
  let stopped: { mover: Mover; at: number } | undefined;
  let stopListening: (() => void) | undefined;
  let isResumed = false;
  // A component tells of its start from the middle of it, when a stop could be undone.
  const onStart = (): void => void Promise.resolve().then(() => isResumed || stop());
  const stop = (): void =>
    attempt(() => {
      const mover = moverOf(target);
      if (mover?.isRunning(target)) {
        stopped = { mover, at: performance.now() };
        mover.stop(target);
      }
      stopListening?.();
      stopListening = mover?.onStart?.(target, onStart);
    });
  return {
    stop,
    resume() {
      isResumed = true;
      stopListening?.();
      stopped?.mover.restart(target, performance.now() - stopped.at);
    },
  };
}
