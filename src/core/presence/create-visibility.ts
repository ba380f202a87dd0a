import { resolveOptions, type VisibilityOptions } from './options.js';
import { presenceStore } from './presence-store.js';
import { viewportSignal } from './signals/viewport.js';
import type { VisibilityState } from './state.js';
import type { Store } from './store.js';
import { reject } from '../values/values.js';

export interface CreateVisibilityOptions extends VisibilityOptions {
  /** The element that `watch: 'viewport'` observes. */
  target?: Element | null | undefined;
}

/** A store like `pageVisibility` that can also follow focus, the viewport and idleness. */
export function createVisibility(options: CreateVisibilityOptions = {}): Store<VisibilityState> {
  const { target } = options;
  return presenceStore(
    resolveOptions(options, () =>
      viewportSignal(target?.tagName ? target : reject(target, 'target', 'an element')),
    ),
  );
}
