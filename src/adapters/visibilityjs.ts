// The interface of Visibility.js 2.0.2.

import { parseDuration, type Duration } from '../core/values/duration.js';
import { latestEvent, pageVisibility } from '../core/presence/signals/page.js';
import { repeat } from '../core/time/repeat.js';
import type { PageState } from '../core/presence/state.js';
import { createStore } from '../core/presence/store.js';
import { requireFunction } from '../core/values/values.js';

export type ChangeListener = (this: Document, event: Event, state: PageState) => void;

// Keyed by text, because ids that went through the DOM come back as text.
const listeners = new Map<string, () => void>();
const timers = new Map<string, () => void>();
let listenerCount = 0;
let timerCount = 0;

/** All timers hear of a change together, in the place of the first among the listeners. */
const timerVisibility = /* @__PURE__ */ createStore(state, (refresh) =>
  pageVisibility.subscribe(refresh),
);

function release(registry: Map<string, () => void>, id: unknown): boolean {
  registry.get(String(id))?.();
  return registry.delete(String(id));
}

/** Like `setInterval`, takes any number, and reads a senseless one as "as fast as possible". */
function toInterval(value: Duration, name: string): number {
  return Math.max((typeof value === 'number' ? value : parseDuration(value, name)) || 0, 1);
}

function waitUntil(isReady: () => boolean, callback: () => void): number | boolean {
  requireFunction(callback, 'callback');
  if (isReady()) {
    callback();
    return isSupported();
  }
  const id = change(() => {
    if (!isReady()) return;
    unbind(id);
    callback();
  });
  return id;
}

/** Whether the browser has the Page Visibility API. */
export function isSupported(): boolean {
  return globalThis.document?.hidden !== undefined;
}

export function state(): PageState {
  return pageVisibility.state;
}

/** Whether the page is hidden or being prerendered. */
export function hidden(): boolean {
  return state() !== 'visible';
}

/** Calls `listener` on each change. Returns an id for `unbind`, or false if there is no API. */
export function change(listener: ChangeListener): number | false {
  requireFunction(listener, 'listener');
  if (!isSupported()) return false;
  let subscribed = false;
  const unsubscribe = pageVisibility.subscribe((current) => {
    if (subscribed) listener.call(document, latestEvent, current);
  });
  subscribed = true;
  listeners.set(String(listenerCount), unsubscribe);
  return listenerCount++;
}

/** Removes a listener of `change`, `onVisible` or `afterPrerendering`. */
export function unbind(id: number | boolean): void {
  release(listeners, id);
}

/** Calls `callback` once the page is visible. Returns an id if it must wait, else `isSupported()`. */
export function onVisible(callback: () => void): number | boolean {
  return waitUntil(() => !hidden(), callback);
}

/** Calls `callback` once the page is not being prerendered. Returns as `onVisible` does. */
export function afterPrerendering(callback: () => void): number | boolean {
  return waitUntil(() => state() !== 'prerender', callback);
}

/** Calls `callback` at an interval while the page is visible. Returns an id for `stop`. */
export function every(interval: Duration, callback: () => void): number;
/** The same, and at `hiddenInterval` while the page is hidden. */
export function every(
  interval: Duration,
  hiddenInterval: Duration | null | undefined,
  callback: () => void,
): number;
export function every(interval: Duration, second: unknown, third?: () => void): number {
  const callback = third ?? (second as () => void);
  const away = (third && second) as Duration | null | undefined;
  requireFunction(callback, 'callback');
  const rule = {
    interval: toInterval(interval, 'interval'),
    hiddenInterval: away == null ? undefined : toInterval(away, 'hiddenInterval'),
  };
  // Visibility.js spends a listener id on its timers. Doing so too keeps every id the same.
  if (!timerCount) listenerCount++;
  const stopTimer = repeat(rule, timerVisibility, () => callback.call(globalThis));
  timers.set(String(timerCount), stopTimer);
  return timerCount++;
}

/** Stops a timer. Returns whether there was one with this id. */
export function stop(id: number): boolean {
  return release(timers, id);
}

/** @deprecated Use `isSupported`. */
export const support: typeof isSupported = isSupported;

/** @deprecated Use `afterPrerendering`. */
export const notPrerender: typeof afterPrerendering = afterPrerendering;

export default {
  every,
  stop,
  onVisible,
  afterPrerendering,
  change,
  unbind,
  state,
  hidden,
  isSupported,
  /** @deprecated Use `isSupported`. */
  support,
  /** @deprecated Use `afterPrerendering`. */
  notPrerender,
};
