// What becomes of an endless animation, a carousel or a muted loop, and why.

import { UNDECIDED, type Verdict } from '../../throttle/decide/verdict.js';
import type { Sight } from '../observe/sight.js';
import type { VisitorState } from '../observe/visitor.js';

export interface MotionFacts {
  sight: Sight;
  /** Whether `opacity` or `visibility` hides it. */
  isFaded: boolean;
  visitor: VisitorState;
}

export function decideOnMotion({ sight, isFaded, visitor }: MotionFacts): Verdict {
  if (sight === 'kept') return { state: 'running', reason: 'kept' };
  if (isFaded) return { state: 'stopped', reason: 'faded' };
  if (sight === 'unknown') return UNDECIDED;
  if (sight === 'seen') return { state: 'running', reason: 'seen' };
  return { state: 'stopped', reason: visitor === 'present' ? 'unseen' : 'away' };
}
