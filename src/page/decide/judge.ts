// Gathers the facts about a loop, and hands them to the rule that applies to it.

import { decideInGates, gatedLoopFactsOf } from '../../throttle/decide/gates.js';
import type { Verdict } from '../../throttle/decide/verdict.js';
import type { Calls } from '../../throttle/observe/calls.js';
import type { Loop, Observation } from '../../throttle/observe/loop.js';
import type { Painting } from '../observe/painting.js';
import type { Sights } from '../observe/sight.js';
import type { Visitor } from '../observe/visitor.js';
import { decideOnLoop } from './loops.js';

interface Observers {
  calls: Calls;
  sights: Sights;
  visitor: Visitor;
  painting: Painting;
}

export function verdictOn(loop: Loop, observation: Observation, observers: Observers): Verdict {
  const { calls, sights, visitor, painting } = observers;
  const { kind, work, changesDom } = loop;
  const { targets, duration } = observation;
  const sight = sights.ofAny(targets);
  const msSinceInput = performance.now() - visitor.inputAt;
  // An author who sets a gate's `frame-interval` has chosen the throttle's rule.
  if (kind === 'frames' && sight === 'unseen' && sights.areInThrottledGates(targets))
    return decideInGates(gatedLoopFactsOf(loop, observation, calls, msSinceInput));
  return decideOnLoop({
    kind,
    work,
    changesDom,
    sight,
    msSinceInput,
    delay: observation.shortestDelay ?? 0,
    observedMs: duration,
    quietCalls: observation.quietCalls,
    msSinceNewElement: duration - observation.newElementAt,
    buildsPicture: observation.buildsPicture,
    visitor: visitor.state,
    isSeenCanvasPainted:
      kind === 'frames' && painting.canvases.some((canvas) => sights.of(canvas) !== 'unseen'),
  });
}
