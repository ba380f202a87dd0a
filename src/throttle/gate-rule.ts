// The throttle's own rule: a loop that draws only inside closed gates follows their `frame-interval`.

import { gatesRound, statusOf } from '../core/presence/gate-status.js';
import { ENOUGH, type Loop, type Rule } from './loop.js';
import { captured } from './output.js';

/** A loop may draw outside only now and then, as a clock or a metronome does. This long shows it. */
export const PATIENCE = 2000;

/** 0 for a gate that is open. */
export const frameIntervalOf = (gate: Element): number => statusOf(gate)?.frameInterval ?? 0;

export const closedGatesRound = (node: Node): Element[] =>
  gatesRound(node as Element).filter(frameIntervalOf);

const isSeen = (node: Node): boolean => captured.has(node) || !closedGatesRound(node).length;

function intervalOf({ calls, age, targets, lastSeen }: Loop): number {
  const isSettled = calls >= ENOUGH && (age >= PATIENCE || !lastSeen || !isSeen(lastSeen));
  if (!isSettled || !targets.size) return 0;
  const gates = new Set([...targets].flatMap(closedGatesRound));
  return Math.min(...[...gates].map(frameIntervalOf));
}

export const gateRule = { isSeen, intervalOf } satisfies Rule;
