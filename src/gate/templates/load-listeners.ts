// A pasted snippet often waits for `DOMContentLoaded` or `load`, and in a template both may have
// passed. So such listeners are set aside, and called when the template's scripts have run.

import { attempt } from '../../core/attempt.js';
import type { View } from '../../core/dom/view.js';
import { overriding, type IsCalling, type Override } from './override.js';

export type LoadEvent = 'DOMContentLoaded' | 'load';

export interface LoadListener {
  target: EventTarget;
  type: string;
  callback: EventListenerOrEventListenerObject;
  options?: AddEventListenerOptions | undefined;
}

/** Every listener that is set aside. It is `true` until the script that added it has ended. */
const waiting = new Map<LoadListener, boolean>();

/** The `window.onload` that has been dealt with. */
let knownOnload: unknown;

function overridesOf(view: View, target: EventTarget, types: string[]): Override[] {
  const find = (type: string, callback: unknown): LoadListener | undefined =>
    [...waiting.keys()].find(
      (each) => each.target === target && each.type === type && each.callback === callback,
    );
  function add(
    callOriginal: () => unknown,
    type: string,
    callback: LoadListener['callback'],
    options?: AddEventListenerOptions,
  ): void {
    // With no `currentScript` the caller may be the page, whose listeners must not wait for us.
    const mayWait = types.includes(type) && (view.document.currentScript ?? hasPassed(view, type));
    if (!mayWait || !callback) callOriginal();
    else if (!find(type, callback)) waiting.set({ target, type, callback, options }, true);
  }
  function remove(callOriginal: () => unknown, type: string, callback: unknown): void {
    waiting.delete(find(type, callback)!);
    callOriginal();
  }
  return [
    [target, 'addEventListener', add],
    [target, 'removeEventListener', remove],
  ];
}

const setAside = /* @__PURE__ */ overriding((view) => {
  knownOnload = view.window.onload;
  return [
    ...overridesOf(view, view.document, ['DOMContentLoaded']),
    ...overridesOf(view, view.window, ['DOMContentLoaded', 'load']),
  ];
});

function hasPassed({ document, window }: View, type: string): boolean {
  // A document is `interactive` for some time before its `DOMContentLoaded`.
  const [timing] = window.performance.getEntriesByType?.('navigation') ?? [];
  const wasParsed = (timing as PerformanceNavigationTiming | undefined)?.domContentLoadedEventStart;
  return document.readyState === 'complete' || (type !== 'load' && Boolean(wasParsed));
}

/** Sets a script's listeners aside. The function that it returns ends that, and adds them to `listeners`. */
export function collectListeners(
  view: View,
  isCalling: IsCalling,
  listeners: Set<LoadListener>,
): () => void {
  const stop = setAside(view, isCalling);
  return () => {
    const { window } = view;
    const { onload } = window;
    if (onload !== knownOnload && hasPassed(view, 'load')) {
      // A later script may replace it.
      const callback = (event: Event): unknown =>
        window.onload === onload && onload?.call(window, event);
      waiting.set({ target: window, type: 'load', callback }, true);
    }
    knownOnload = onload;
    stop();
    for (const [listener, isNew] of waiting) {
      if (isNew) listeners.add(listener);
      waiting.set(listener, false);
    }
  };
}

export function callListener({ target, type, callback }: LoadListener, { document }: View): void {
  const event = Object.defineProperties(new Event(type), {
    target: { value: document },
    currentTarget: { value: target },
  });
  attempt(() =>
    typeof callback === 'function' ? callback.call(target, event) : callback.handleEvent(event),
  );
}

/** Hands out the listeners for these events in turn. One whose event is still to come goes to the browser. */
export function* dueListeners(
  view: View,
  listeners: Set<LoadListener>,
  types: LoadEvent[],
  signal: AbortSignal,
): Generator<LoadListener> {
  const take = (listener: LoadListener): boolean =>
    waiting.delete(listener) && !signal.aborted && !listener.options?.signal?.aborted;
  for (const listener of listeners) {
    const { target, type, callback, options } = listener;
    if (!hasPassed(view, type) && take(listener)) target.addEventListener(type, callback, options);
  }
  for (const type of types) {
    for (const listener of [...listeners])
      if (listener.type === type && take(listener)) yield listener;
  }
}
