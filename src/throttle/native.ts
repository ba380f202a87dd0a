import { untracked } from '../core/time/zone.js';

// Taken now, as a tool that wraps them later would count our timeouts as the page's.
const { setTimeout, clearTimeout } = globalThis;

/** Sets a timeout of our own. Returns a function that clears it. */
export function after(delay: number, action: () => void): () => void {
  // A longer delay would fire at once.
  const id = untracked(() => setTimeout(action, Math.min(Math.ceil(delay), 2 ** 31 - 1)));
  return () => clearTimeout(id);
}

/** What we do once a second falls on whole seconds, so that the page is woken once for all of it. */
export const untilNextSecond = (): number => 1000 - (performance.now() % 1000);
