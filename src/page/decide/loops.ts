// What becomes of a frame loop or a timer, and why. It saves drawing, and never work. In doubt, a loop runs.

import {
  leftAlone,
  MIN_OBSERVED_CALLS,
  MIN_OBSERVED_MS,
  UNDECIDED,
  type Verdict,
} from '../../throttle/decide/verdict.js';
import type { Kind, Work } from '../../throttle/observe/loop.js';
import { SLOW_TIMER_MS } from '../../throttle/schedule/timers.js';
import type { Sight } from '../observe/sight.js';
import type { VisitorState } from '../observe/visitor.js';

/** One loop may drive all of a library's animations. The next may be on screen, and starts this late at the most. */
const UNSEEN_FRAME_MS = 100;

/** From twice this, GSAP's clock all but stops. */
const AWAY_FRAME_MS = 250;

/** So long after input, a page is taken to have started all that the input led to. */
const STOP_AFTER_INPUT_MS = 15_000;

/** A page may have hundreds of timers that draw nothing, so they are observed seldom. */
const QUIET_TIMER_MS = 10_000;

export interface LoopFacts {
  kind: Kind;
  /** The shortest delay of a timer. */
  delay: number;
  work: Work | undefined;
  /** Of all that it drew on, that which is most seen. Absent if it drew on nothing. */
  sight: Sight | undefined;
  observedMs: number;
  /** The calls since the last that drew. */
  quietCalls: number;
  /** Since it came to an element that it had never drawn on, or else since the observation began. */
  msSinceNewElement: number;
  buildsPicture: boolean;
  changesDom: boolean;
  visitor: VisitorState;
  msSinceInput: number;
  /** Whether any script is painting a canvas that is seen. */
  isSeenCanvasPainted: boolean;
}

export function decideOnLoop(facts: LoopFacts): Verdict {
  const { work, sight, kind } = facts;
  if (sight === 'kept') return leftAlone('kept');
  if (work) return leftAlone(work);
  if (kind === 'frames' && facts.buildsPicture) return leftAlone('builds-picture');
  if (kind === 'timer' && sight && facts.delay >= SLOW_TIMER_MS) return leftAlone('slow-timer');
  if (sight === 'seen') return leftAlone('seen');
  if (sight === 'unknown') return UNDECIDED;
  return kind === 'timer' ? decideOnTimer(facts) : decideOnFrames(facts);
}

function decideOnTimer({ sight, observedMs, quietCalls, visitor }: LoopFacts): Verdict {
  if (quietCalls >= MIN_OBSERVED_CALLS) return leftAlone('draws-nothing', QUIET_TIMER_MS);
  if (!sight || observedMs < MIN_OBSERVED_MS) return UNDECIDED;
  if (visitor === 'hidden') return leftAlone('hidden-tab');
  return { state: 'batched', reason: visitor === 'idle' ? 'away' : 'unseen' };
}

function decideOnFrames(facts: LoopFacts): Verdict {
  const { sight, observedMs, quietCalls, msSinceNewElement } = facts;
  const isAway = facts.visitor !== 'present';
  if (quietCalls >= MIN_OBSERVED_CALLS && !isAway) return leftAlone('draws-nothing');
  if (observedMs < MIN_OBSERVED_MS) return UNDECIDED;

  const keepsToItsElements = msSinceNewElement >= MIN_OBSERVED_MS;
  // Only right after a call that painted is it certain that the loop has not turned to something else.
  const onlyRepaints = sight && keepsToItsElements && !facts.changesDom && quietCalls <= 0;
  if (isAway) {
    return onlyRepaints
      ? { state: 'stopped', reason: 'away', frameInterval: Infinity }
      : { state: 'slowed', reason: 'away', frameInterval: AWAY_FRAME_MS };
  }

  if (!sight) return UNDECIDED;
  // At first, all its elements are new.
  if (!keepsToItsElements)
    return observedMs - msSinceNewElement < MIN_OBSERVED_MS ? UNDECIDED : leftAlone('new-elements');
  // The loop may move plain objects, which that script shows.
  if (facts.isSeenCanvasPainted) {
    if (facts.changesDom) return leftAlone('canvas-seen');
  } else if (onlyRepaints && facts.msSinceInput >= STOP_AFTER_INPUT_MS) {
    return { state: 'stopped', reason: 'no-input', frameInterval: Infinity };
  }
  return { state: 'slowed', reason: 'unseen', frameInterval: UNSEEN_FRAME_MS };
}
