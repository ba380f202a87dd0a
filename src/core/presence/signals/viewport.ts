import type { Reading, Signal } from '../readings.js';
import { createStore } from '../store.js';
import type { Area } from '../viewport/observers.js';
import { ViewportTracker } from '../viewport/tracker.js';

export const WHOLE_VIEWPORT: Area = { margin: '0px 0px 0px 0px', threshold: 0 };

/** Whether any of `target` can be seen. `initial` stands until the browser has reported. */
export function viewportSignal(
  target: Element,
  area: Area,
  initial: Reading = 'unobserved',
): Signal {
  const supported = typeof IntersectionObserver !== 'undefined';
  let tracker: ViewportTracker | undefined;
  return createStore(
    () => (supported ? (tracker?.position ?? initial) : 'visible'),
    (refresh) => {
      if (supported) tracker = new ViewportTracker(target, area, refresh);
      return () => {
        tracker?.stop();
        tracker = undefined;
        initial = 'unobserved';
      };
    },
  );
}
