// The throttle's rule: a loop that draws only inside closed gates follows their `frame-interval`.

import type { Calls } from '../observe/calls.js';
import { closedAncestorGates, frameIntervalOf } from '../observe/gates.js';
import type { Loop, Observation } from '../observe/loop.js';
import {
  leftAlone,
  MIN_OBSERVED_CALLS,
  MIN_OBSERVED_MS,
  UNDECIDED,
  type Verdict,
} from './verdict.js';

/** Every loop gets all its frames for this long after input. */
const AFTER_INPUT_MS = 500;

export interface GatedLoopFacts {
  drawsOutside: boolean;
  /** Whether something that it drew on before this observation is outside the closed gates now. */
  drewOutside: boolean;
  /** The shortest `frame-interval` of the closed gates that it draws in. Infinite if there are none. */
  frameInterval: number;
  observedCalls: number;
  observedMs: number;
  quietCalls: number;
  msSinceInput: number;
}

export function decideInGates(facts: GatedLoopFacts): Verdict {
  const { frameInterval } = facts;
  if (facts.drawsOutside) return leftAlone('seen');
  if (facts.quietCalls >= MIN_OBSERVED_CALLS) return leftAlone('draws-nothing');
  if (facts.observedCalls < MIN_OBSERVED_CALLS || frameInterval === Infinity) return UNDECIDED;
  if (facts.drewOutside && facts.observedMs < MIN_OBSERVED_MS) return UNDECIDED;
  if (facts.msSinceInput < AFTER_INPUT_MS) return { state: 'running', reason: 'input' };
  return { state: 'slowed', reason: 'gate', frameInterval };
}

export function gatedLoopFactsOf(
  loop: Loop,
  { targets, calls, duration, quietCalls }: Observation,
  { copied }: Calls,
  msSinceInput: number,
): GatedLoopFacts {
  /** Infinite outside the closed gates. */
  const intervalAt = (node: Node): number =>
    copied.has(node) ? Infinity : Math.min(...closedAncestorGates(node).map(frameIntervalOf));
  let frameInterval = Infinity;
  let drawsOutside = false;
  for (const node of targets) {
    const interval = intervalAt(node);
    frameInterval = Math.min(frameInterval, interval);
    if (interval < Infinity) continue;
    drawsOutside = true;
    loop.lastOutside = node;
    break;
  }
  return {
    drawsOutside,
    drewOutside: Boolean(loop.lastOutside) && intervalAt(loop.lastOutside!) === Infinity,
    frameInterval,
    observedCalls: calls,
    observedMs: duration,
    quietCalls,
    msSinceInput,
  };
}
