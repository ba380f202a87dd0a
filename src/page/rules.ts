// How the frame loops and the timers of a whole page rest.

import { closedGatesRound, gateRule, PATIENCE } from '../throttle/gate-rule.js';
import { inputAt, type Loop, type Rule } from '../throttle/loop.js';
import { SLOW_TIMER } from '../throttle/timers.js';
import { logRestingLoop } from './log.js';
import { isSeen, seesCanvas } from './sight.js';
import { isIdle } from './user.js';

/** From twice this, GSAP's clock all but stops. */
const SLOW_FRAME = 250;

const hasOwnInterval = (node: Node): boolean =>
  closedGatesRound(node).some((gate) => gate.hasAttribute('frame-interval'));

function frameInterval(loop: Loop, time: number): number {
  const { age, changesDom, targets } = loop;
  if (targets.size && [...targets].every(hasOwnInterval)) return gateRule.intervalOf(loop);
  if (age < PATIENCE) return 0;
  if (!targets.size) return isIdle() ? SLOW_FRAME : 0;
  // One loop may drive all of a library's animations, and the next may be on screen.
  if (changesDom || seesCanvas()) return SLOW_FRAME;
  // Easing by elapsed time survives one long gap, but not a series of short ones.
  return time < inputAt + PATIENCE ? 0 : Infinity;
}

const timerInterval = ({ age, targets }: Loop): number =>
  age >= PATIENCE && targets.size ? SLOW_TIMER : 0;

const ruleOf = (what: string, intervalOf: Rule['intervalOf']): Rule => ({
  isSeen,
  intervalOf(loop, time) {
    const interval = intervalOf(loop, time);
    const [first = document.documentElement] = loop.targets;
    if (interval) logRestingLoop(what, first);
    return interval;
  },
});

export const frameRule: Rule = { ...ruleOf('frame loop', frameInterval), slowsAll: isIdle };

export const timerRule = ruleOf('timer', timerInterval);
