/** A browser may round each clock to 100 ms, so a smaller jump between them is not sleep. */
const NOISE = 250;

/** With coarser rounding the gap between the clocks grows and shrinks all the time, by less than this. */
const SWING = 2500;

let wallOffset = Infinity;
/** The largest gap so far. A gap that only grows back to this is rounding, and not sleep. */
let highestOffset = Infinity;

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
  if (Math.abs(jump) > NOISE) {
    if (offset > highestOffset + NOISE) slept += Math.round(jump);
    highestOffset = jump < -SWING ? offset : Math.max(highestOffset, offset);
    wallOffset = offset;
  }
  return steady + slept;
}
