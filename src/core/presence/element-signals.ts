import { viewOf } from '../dom/view.js';
import { resolveOptions, type VisibilityOptions } from './options.js';
import type { PresenceSettings } from './presence.js';
import { gateSignal } from './signals/gate.js';
import { pageOf } from './signals/other-page.js';
import { viewportSignal, type ViewportSignal } from './signals/viewport.js';

/**
 * The signals of an element, in the document that it is in now. That of its gates comes first, then
 * the viewport's. That one starts with the reading of the `previous`, so new options cause no flicker.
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
  const settings = resolveOptions(options, view, pageOf(view), watchViewport);
  settings.signals.unshift(gateSignal(element));
  return { settings, viewport };
}
