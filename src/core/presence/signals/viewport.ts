import { parseMargin, parseThreshold } from '../../values/viewport.js';
import type { VisibilityOptions } from '../options.js';
import { createStore, type Store } from '../store.js';
import { ViewportTracker, type Position } from '../viewport/tracker.js';

export type ViewportSignal = Store<Position | 'unobserved'>;

/** Whether any of `target` can be seen. `initial` stands until the browser has reported. */
export function viewportSignal(
  target: Element,
  { viewportMargin, viewportThreshold }: VisibilityOptions,
  initial: ViewportSignal['state'] = 'unobserved',
): ViewportSignal {
  const area = {
    margin: parseMargin(viewportMargin ?? 0, 'viewportMargin'),
    threshold: parseThreshold(viewportThreshold ?? 0, 'viewportThreshold'),
  };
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
