// Stops what moves by itself, and restarts exactly that. The caller says what is to rest.

import { attempt } from '../core/attempt.js';
import { awaitsDefinition } from '../core/dom/on-defined.js';
import { pathOf } from '../core/dom/tree.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import type { MotionKind } from './kind.js';
import { MOTION_KINDS } from './kinds.js';

/** Restarts what was stopped. */
export type Resume = () => void;

export interface Resting {
  /** Stops it again, for an element that may have set itself up anew. */
  stop(this: void): void;
  resume: Resume;
}

/** Matches the elements that the table of kinds knows. */
export const MOVING_ELEMENTS = /* @__PURE__ */ MOTION_KINDS.map(({ selector }) => selector).join();

/** Whether the page has asked that an element, or one around it, never rests. */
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

export const motionKindOf = (element: Element): MotionKind | undefined =>
  awaitsDefinition(element)
    ? undefined
    : MOTION_KINDS.find(({ selector }) => unclobbered(element).matches(selector));

/** For content that is unmounted. A carousel's timers would run on after its removal. */
export function stopForGood(element: Element): void {
  const kind = motionKindOf(element);
  attempt(() => kind?.isRunning(element) && kind.stop(element));
}

/** Keeps an element of the table at rest, from the first `stop` until `resume`, even if it is started. */
export function keepPaused(target: Element): Resting {
  let stopped: { kind: MotionKind; at: number } | undefined;
  let stopListening: (() => void) | undefined;
  let isResumed = false;
  // A component tells of its start from the middle of it, when a stop could be undone.
  const onStart = (): void => void Promise.resolve().then(() => isResumed || stop());
  const stop = (): void =>
    attempt(() => {
      const kind = motionKindOf(target);
      if (kind?.isRunning(target)) {
        stopped = { kind, at: performance.now() };
        kind.stop(target);
      }
      stopListening?.();
      stopListening = kind?.onStart?.(target, onStart);
    });
  return {
    stop,
    resume() {
      isResumed = true;
      stopListening?.();
      stopped?.kind.restart(target, performance.now() - stopped.at);
    },
  };
}
