// The callbacks that are held back.

import { inCallersZone } from '../core/time/zone.js';
import { clearTimeout, setTimeout } from './native.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

const releases = new Set<() => void>();

/** Has each be asked for again. One whose loop still rests is then held back anew. */
export const releaseAll = (): void => releases.forEach((release) => release());

/**
 * Calls `askAgain` once: with `true` after `wait` milliseconds, or sooner with nothing. Returns a
 * function that cancels that.
 */
export function hold(wait: number, askAgain: (isDue?: boolean) => void): () => void {
  const cancel = (): void => {
    releases.delete(release);
    clearTimeout(timeout);
  };
  const release = inCallersZone((isDue?: boolean) => {
    cancel();
    askAgain(isDue);
  });
  const timeout = setTimeout(() => release(true), Math.min(wait, LONGEST_DELAY));
  releases.add(release);
  return cancel;
}
