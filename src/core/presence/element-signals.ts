import { viewOf } from '../dom/view.js';
import { resolveOptions, type VisibilityOptions } from './options.js';
import type { PresenceSettings } from './presence.js';
import { pageOf } from './signals/other-page.js';
import { viewportSignal, type ViewportSignal } from './signals/viewport.js';

/**
 * The signals that options pick for an element, in the document that it is in now. The viewport's
 * comes first. It starts with the reading of the `previous` one, so new options cause no flicker.
 */
export function signalsFor(
  element: Element,
  options: VisibilityOptions,
  previous: ViewportSignal | undefined,
): { settings: PresenceSettings; viewport: ViewportSignal | undefined } {
  const view = viewOf(element);
  let viewport: ViewportSignal | undefined;
  const watchViewport = (): ViewportSignal =>
    (viewport = viewportSignal(element, options, previous?.state));
  return { settings: resolveOptions(options, view, pageOf(view), watchViewport), viewport };
}
