import { reject } from '../values/values.js';
import { elementSettings, readElementOptions } from './element-signals.js';
import { pageSettings, readerOf, type VisibilityOptions } from './options.js';
import type { PresenceSettings } from './presence.js';
import { presenceStore } from './presence-store.js';
import { activityOf } from './signals/idle.js';
import { pageOf } from './signals/other-page.js';
import type { VisibilityState } from './state.js';
import type { Store } from './store.js';
import { viewOf } from '../dom/view.js';

export interface CreateVisibilityOptions extends VisibilityOptions {
  /** The element that `watch: 'viewport'` observes. The store follows its document and its pause gates. */
  target?: Element | null | undefined;
}

export interface VisibilityStore extends Store<VisibilityState> {
  /** Counts as input now, and ends `idle` whatever `wake` says. */
  markActive(this: void): void;
}

/** A store like `pageVisibility` that can also follow focus, the viewport and idleness. */
export function createVisibility(options: CreateVisibilityOptions = {}): VisibilityStore {
  const view = options.target ? viewOf(options.target) : globalThis;
  const { markActive } = activityOf(view, pageOf(view));
  return Object.assign(presenceStore(settingsFor(options)), { markActive });
}

export function settingsFor(options: CreateVisibilityOptions): PresenceSettings {
  const { target } = options;
  const parsed = readElementOptions(readerOf(options));
  if (target?.tagName) return elementSettings(target, parsed);
  if (parsed.area) reject(target, 'target', 'an element');
  const view = target ? viewOf(target) : globalThis;
  return pageSettings(parsed, view, pageOf(view));
}
