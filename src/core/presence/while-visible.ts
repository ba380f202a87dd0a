import { requireFunction } from '../values/values.js';
import { createVisibility, type CreateVisibilityOptions } from './create-visibility.js';

/**
 * Calls `start` each time somebody begins to look, now included, and aborts its signal when they
 * stop. Returns a function that ends it.
 */
export function whileVisible(
  start: (signal: AbortSignal) => unknown,
  options?: CreateVisibilityOptions,
): () => void {
  requireFunction(start, 'start');
  let work: AbortController | undefined;
  const unsubscribe = createVisibility(options).subscribe((state) => {
    work?.abort();
    work = state === 'visible' ? new AbortController() : undefined;
    if (work) start(work.signal);
  });
  return () => {
    unsubscribe();
    work?.abort();
  };
}
