import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import {
  pageSettings,
  readerOf,
  readPageOptions,
  type VisibilityOptions,
} from '../core/presence/options.js';
import { presenceStore } from '../core/presence/presence-store.js';
import { pageSignal, pageVisibility } from '../core/presence/signals/page.js';
import type { PageState, VisibilityState } from '../core/presence/state.js';
import type { Store } from '../core/presence/store.js';
import { reject } from '../core/values/values.js';

export { useElementVisibility, type ElementVisibilityOptions } from './react-element-visibility.js';

export interface PageVisibilityOptions extends Omit<
  VisibilityOptions,
  'viewportMargin' | 'viewportThreshold'
> {
  /** `focus` also counts another window as away. Empty text watches the page alone. */
  watch?: 'focus' | '' | null | undefined;
}

export interface VisibilityManagerProps extends PageVisibilityOptions {
  children: (isVisible: boolean, state: VisibilityState) => ReactNode;
}

const serverState = (): PageState => 'visible';

/** The state of the whole page. `visible` on the server and during hydration. */
export function usePageState(): PageState {
  return useSyncExternalStore(pageVisibility.subscribe, () => pageVisibility.state, serverState);
}

function createPageStore(options: PageVisibilityOptions): Store<VisibilityState> {
  const parsed = readPageOptions(readerOf(options));
  if (parsed.watch.includes('viewport'))
    reject(options.watch, 'watch', 'viewport only with a target element');
  return presenceStore(pageSettings(parsed, globalThis, pageSignal));
}

function useVisibilityState(options: PageVisibilityOptions): VisibilityState {
  const { watch, idleAfter, wake, grace } = options;
  const store = useMemo(
    () => createPageStore({ watch, idleAfter, wake, grace }),
    [watch, idleAfter, wake, grace],
  );
  return useSyncExternalStore(store.subscribe, () => store.state, serverState);
}

/** Whether somebody is looking at the page. True on the server and during hydration. */
export function usePageVisibility(options: PageVisibilityOptions = {}): boolean {
  return useVisibilityState(options) === 'visible';
}

/** The render-prop form of `usePageVisibility`. It watches focus unless `watch` is empty. */
export function VisibilityManager({
  children,
  watch = 'focus',
  ...options
}: VisibilityManagerProps): ReactNode {
  const state = useVisibilityState({ ...options, watch });
  return children(state === 'visible', state);
}
