import { parseMargin, parseThreshold } from '../../values/viewport.js';
import type { VisibilityOptions } from '../options.js';
import { createStore, type Store } from '../store.js';
import { Sighting, type Place } from '../viewport/tracker.js';

export type ViewportSignal = Store<Place | 'unobserved'>;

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
  let sighting: Sighting | undefined;
  return createStore(
    () => (supported ? (sighting?.place ?? initial) : 'visible'),
    (refresh) => {
      if (supported) sighting = new Sighting(target, area, refresh);
      return () => {
        sighting?.stop();
        sighting = undefined;
        initial = 'unobserved';
      };
    },
  );
}
