import { createStore, type Store } from '../store.js';

type Place = 'visible' | 'offscreen' | 'unobserved';

const signals = new WeakMap<Element, Store<Place>>();
const watched = new Map<Element, (place: Place) => void>();
let observer: IntersectionObserver | undefined;

function onEntries(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    watched.get(target)?.(isIntersecting ? 'visible' : 'offscreen');
  }
}

function createSignal(target: Element): Store<Place> {
  const supported = typeof IntersectionObserver !== 'undefined';
  let place: Place | undefined;
  return createStore(
    () => place ?? (supported ? 'unobserved' : 'visible'),
    (refresh) => {
      if (!supported) return () => {};
      watched.set(target, (seen) => {
        place = seen;
        refresh();
      });
      (observer ??= new IntersectionObserver(onEntries)).observe(target);
      return () => {
        place = undefined;
        watched.delete(target);
        observer?.unobserve(target);
        if (watched.size) return;
        observer?.disconnect();
        observer = undefined;
      };
    },
  );
}

/** Whether any of `target` is in the viewport. All targets share one observer. */
export function viewportSignal(target: Element): Store<Place> {
  const signal = signals.get(target) ?? createSignal(target);
  signals.set(target, signal);
  return signal;
}
