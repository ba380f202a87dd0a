import { viewOf } from '../dom/view.js';
import { parseMargin, parseThreshold } from '../values/viewport.js';
import { pageSettings, readPageOptions, type OptionReader, type ParsedOptions } from './options.js';
import type { PresenceSettings } from './presence.js';
import type { Signal } from './readings.js';
import { gateSignal } from './signals/gate.js';
import { pageOf } from './signals/other-page.js';
import { viewportSignal, WHOLE_VIEWPORT } from './signals/viewport.js';
import type { Area } from './viewport/observers.js';

export interface ElementOptions extends ParsedOptions {
  /** Set if the viewport is watched. */
  area: Area | undefined;
}

export function readElementOptions(read: OptionReader): ElementOptions {
  const options = readPageOptions(read);
  const margin = read('viewportMargin', parseMargin);
  const threshold = read('viewportThreshold', parseThreshold);
  const isWatched = options.watch.includes('viewport') || (margin ?? threshold) !== undefined;
  const area = { margin: margin ?? WHOLE_VIEWPORT.margin, threshold: threshold ?? 0 };
  return { ...options, area: isWatched ? area : undefined };
}

/**
 * Picks the signals of an element, in the document that it is in now. The viewport's starts with
 * the reading of the `previousViewport`, so new options cause no flicker.
 */
export function elementSettings(
  element: Element,
  options: ElementOptions,
  previousViewport?: Signal,
): PresenceSettings {
  const view = viewOf(element);
  const settings = pageSettings(options, view, pageOf(view));
  const { signals } = settings;
  signals.gates = gateSignal(element);
  if (options.area)
    signals.viewport = viewportSignal(element, options.area, previousViewport?.state);
  return settings;
}
