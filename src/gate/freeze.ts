// Chromium goes on making frames for an animation that was running when its content began to be
// skipped. So it is stopped, and later put where it would have been. `pause()` will not do, as it
// would cut a CSS animation off from its `animation-play-state` for good.

import { parentOf } from '../core/dom/tree.js';
import { sideOf } from './focus.js';
import { animationsNear } from './trees.js';

/** The frozen gates, each with what undoes that. */
const thaws = new WeakMap<Element, (() => void)[]>();
const pending = new Set<Element>();

/** A script may be waiting for the end of an animation of its own. */
function mayFreeze(animation: Animation, target: Element): boolean {
  const endless = animation.effect?.getTiming().iterations === Infinity;
  return (
    animation.playState === 'running' &&
    animation.playbackRate !== 0 &&
    animation.timeline === target.ownerDocument.timeline &&
    (endless || 'animationName' in animation)
  );
}

function freezeOne(animation: Animation): () => void {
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

/** The nearest gate that waits to be frozen and has `target` in its content. */
function gateOf(target: Element): Element | undefined {
  for (let node = parentOf(target); node; node = parentOf(node)) {
    const gate = node as Element;
    if (pending.has(gate) && sideOf(gate, target) === 'content') return gate;
  }
  return undefined;
}

function freezePending(): void {
  for (const animation of animationsNear(pending)) {
    const { target } = animation.effect as KeyframeEffect;
    const gate = target && mayFreeze(animation, target) && gateOf(target);
    if (gate) thaws.get(gate)?.push(freezeOne(animation));
  }
  pending.clear();
}

/** Finding the animations forces a style update, so it is done once for all gates that close. */
export function freeze(gate: Element): void {
  if (thaws.has(gate)) return;
  thaws.set(gate, []);
  if (!pending.size) void Promise.resolve().then(freezePending);
  pending.add(gate);
}

export function thaw(gate: Element): void {
  pending.delete(gate);
  thaws.get(gate)?.forEach((undo) => undo());
  thaws.delete(gate);
}
