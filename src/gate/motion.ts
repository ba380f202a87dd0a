// Stops endless animations and SVG SMIL, and later puts them where they would have been.

import { pathOf } from '../core/dom/tree.js';
import { sideOf } from './sides.js';

interface Stopped {
  target: Element;
  resume(): void;
}

/** The gates whose content rests, each with what it has stopped. */
const resting = new WeakMap<Element, Stopped[]>();

/** The list of the nearest gate that rests and has `target` in its content. */
function keeperOf(target: Element): Stopped[] | undefined {
  const gate = pathOf(target).find(
    (each) => resting.has(each) && sideOf(each, target) === 'content',
  );
  return gate && resting.get(gate);
}

export function rest(gate: Element): void {
  if (!resting.has(gate)) resting.set(gate, []);
}

export function wake(gate: Element): void {
  const stopped = resting.get(gate) ?? [];
  resting.delete(gate);
  // Another gate round it may still be resting.
  for (const each of stopped) if (!keeperOf(each.target)?.push(each)) each.resume();
}

/** `pause()` will not do, as it would cut a CSS animation off from `animation-play-state` for good. */
export function stopIfResting(animation: Animation): void {
  const { effect, playbackRate, timeline, playState } = animation;
  const { target } = effect as KeyframeEffect;
  const isEndless = effect!.getTiming().iterations === Infinity;
  const isTimed = timeline === target?.ownerDocument.timeline;
  const keeper =
    isEndless && isTimed && playState === 'running' && playbackRate && keeperOf(target);
  if (!keeper) return;

  const since = Number(timeline.currentTime);
  animation.playbackRate = 0;
  keeper.push({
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

export function stopSmilIfResting(animation: Element): void {
  // The outermost <svg> has the clock for all the SMIL in it.
  let svg = (animation as SVGElement).ownerSVGElement;
  while (svg?.ownerSVGElement) svg = svg.ownerSVGElement;
  if (svg) stopClock(svg);
}

function stopClock(svg: SVGSVGElement): void {
  const keeper = svg.animationsPaused?.() === false && keeperOf(svg);
  if (!keeper) return;

  const since = performance.now();
  svg.pauseAnimations();
  keeper.push({
    target: svg,
    resume() {
      svg.setCurrentTime(svg.getCurrentTime() + (performance.now() - since) / 1000);
      svg.unpauseAnimations();
    },
  });
}
