// What each closed gate has stopped. Among gates inside each other, that is the nearest one's.

import { attempt } from '../../core/attempt.js';
import { findIn, pathOf } from '../../core/dom/tree.js';
import {
  MOVING_ELEMENTS,
  keepsRunning,
  motionKindOf,
  keepPaused,
  runsForEver,
  stopAnimation,
  targetOf,
  type Resume,
} from '../../motion/motion.js';
import { sideOf } from './sides.js';

interface Stopped {
  target: Element;
  resume: Resume;
}

/** The gates whose content rests, each with what it has stopped. */
const resting = new WeakMap<Element, Stopped[]>();

/** The elements of the table that some gate has in its list, each with a function that stops it. */
const listed = new WeakMap<Element, () => void>();

/** The list of the nearest gate that rests and has `target` in its content. */
function listFor(target: Element): Stopped[] | undefined {
  const gate = pathOf(target).find(
    (each) => resting.has(each) && sideOf(each, target) === 'content',
  );
  return gate && !keepsRunning(target) ? resting.get(gate) : undefined;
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

/** Stops an animation if it is endless, and in a closed gate. */
export function stopIfEndless(animation: Animation): void {
  const target = targetOf(animation);
  if (runsForEver(animation)) listFor(target)?.push({ target, resume: stopAnimation(animation) });
}

/** If the table knows this element, stops it now and whenever it starts, until its gate opens. */
export function stopElement(target: Element): void {
  if (listed.has(target)) return listed.get(target)!();
  const list = motionKindOf(target) && listFor(target);
  if (!list) return;
  const { stop, resume } = keepPaused(target);
  listed.set(target, stop);
  list.push({
    target,
    resume() {
      listed.delete(target);
      resume();
    },
  });
  stop();
}

export const stopElementsIn = (branch: Element): void =>
  findIn(branch, MOVING_ELEMENTS).forEach(stopElement);
