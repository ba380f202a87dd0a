/** The two clocks are rounded differently, so a smaller difference between them means nothing. */
const NOISE = 50;

let wallOffset = Infinity;

/** Milliseconds that `performance.now()` and native timeouts have missed. */
export let slept = 0;

/**
 * Milliseconds on a clock that includes system sleep and never goes back. `performance.now()` may
 * stand still during sleep and `Date.now()` can be set back, so this is the first plus the forward
 * jumps of the second.
 */
export function now(): number {
  const steady = performance.now();
  const offset = Date.now() - steady;
  const jump = offset - wallOffset;
  if (jump > NOISE) slept += Math.round(jump);
  if (Math.abs(jump) > NOISE) wallOffset = offset;
  return steady + slept;
}
