// Stops what moves by itself in closed gates, and restarts exactly that.

import { attempt } from '../core/attempt.js';
import { awaitsDefinition } from '../core/dom/on-defined.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import { findIn, pathOf } from '../core/dom/tree.js';
import { MOVERS, type Mover } from './movers.js';
import { sideOf } from '../gate/view/sides.js';

interface Stopped {
  target: Element;
  resume(this: void): void;
}

/** The gates whose content rests, each with what it has stopped. */
const resting = new WeakMap<Element, Stopped[]>();

/** The elements of the table that some gate has in its list, each with a function that stops it. */
const listed = new WeakMap<Element, () => void>();

const ANY_MOVER = /* @__PURE__ */ MOVERS.map(({ selector }) => selector).join();

/** The list of the nearest gate that rests and has `target` in its content. */
function listFor(target: Element): Stopped[] | undefined {
  const gate = pathOf(target).find(
    (each) => resting.has(each) && sideOf(each, target) === 'content',
  );
  return gate && resting.get(gate);
}

export function stopMotion(gate: Element): void {
  if (!resting.has(gate)) resting.set(gate, []);
}

/** Resumes each that no gate keeps at rest any more. A gate further out may take it over. */
function release(stopped: Stopped[] | undefined): void {
  for (const each of stopped?.splice(0) ?? []) {
    if (!listFor(each.target)?.push(each)) attempt(each.resume);
  }
}

export function resumeMotion(gate: Element): void {
  const stopped = resting.get(gate);
  resting.delete(gate);
  release(stopped);
}

/** Resumes what has been moved out of a gate that still rests. */
export const releaseRemoved = (gate: Element): void => release(resting.get(gate));

/** `pause()` will not do, as it would cut a CSS animation off from `animation-play-state` for good. */
export function stopAnimation(animation: Animation): void {
  const { effect, playbackRate, timeline, playState } = animation;
  const { target } = effect as KeyframeEffect;
  const isEndless = effect!.getTiming().iterations === Infinity;
  const isTimed = timeline === target?.ownerDocument.timeline;
  const list = isEndless && isTimed && playState === 'running' && playbackRate && listFor(target);
  if (!list) return;

  const since = Number(timeline.currentTime);
  animation.playbackRate = 0;
  list.push({
    target,
    resume() {
      if (animation.playbackRate !== 0) return;
      animation.playbackRate = playbackRate;
      if (animation.playState !== 'running') return;
      const missed = (Number(timeline.currentTime) - since) * playbackRate;
      animation.currentTime = Number(animation.currentTime) + missed;
    },
  });
}

const moverOf = (element: Element): Mover | undefined =>
  awaitsDefinition(element)
    ? undefined
    : MOVERS.find(({ selector }) => unclobbered(element).matches(selector));

/** For content that is unmounted. A carousel's timers would run on after its removal. */
export function stopForGood(element: Element): void {
  const mover = moverOf(element);
  attempt(() => mover?.isRunning(element) && mover.stop(element));
}

/** If the table knows this element, stops it now and whenever it starts, until its gate opens. */
export function stopMover(target: Element): void {
  // One that was moved within the gate may have set itself up anew.
  if (listed.has(target)) return listed.get(target)!();
  const mover = moverOf(target);
  const list = mover && listFor(target);
  if (!list) return;

  let stoppedAt: number | undefined;
  let stopListening: (() => void) | undefined;
  // A component tells of its start from the middle of it, when a stop could be undone.
  const onStart = (): void => void Promise.resolve().then(() => listed.get(target)?.());
  const stop = (): void =>
    attempt(() => {
      if (mover.isRunning(target)) {
        stoppedAt = performance.now();
        mover.stop(target);
      }
      stopListening?.();
      stopListening = mover.onStart?.(target, onStart);
    });
  listed.set(target, stop);
  list.push({
    target,
    resume() {
      listed.delete(target);
      stopListening?.();
      if (stoppedAt !== undefined) mover.restart(target, performance.now() - stoppedAt);
    },
  });
  stop();
}

export const stopMoversIn = (branch: Element): void => findIn(branch, ANY_MOVER).forEach(stopMover);
