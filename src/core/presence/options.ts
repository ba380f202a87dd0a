import { parseDuration, parsePeriod, type Duration } from '../values/duration.js';
import { reject, tidy } from '../values/values.js';
import type { Margin, Threshold } from '../values/viewport.js';
import type { PresenceSettings, Signal } from './presence.js';
import { focusSignal } from './signals/focus.js';
import { activityOf, parseWake, type Wake } from './signals/idle.js';
import type { PagePhase } from './signals/page.js';
import type { Store } from './store.js';
import type { View } from '../dom/view.js';

/** What counts as away, besides a hidden page. */
export interface VisibilityOptions {
  /** Space-separated: `focus`, `viewport`. */
  watch?: string | null | undefined;
  /** How long without input makes the state `idle`. */
  idleAfter?: Duration | null | undefined;
  /** What ends `idle`. `any` if absent. */
  wake?: Wake | null | undefined;
  /** How long being away must last before it counts. */
  grace?: Duration | null | undefined;
  /** Grows the viewport, or shrinks it if negative. Implies `watch: 'viewport'`. */
  viewportMargin?: Margin | null | undefined;
  /** How much must be in view. Implies `watch: 'viewport'`. */
  viewportThreshold?: Threshold | null | undefined;
}

export function parseWatch(value: unknown, name: string): string[] {
  const words: string[] = tidy(value).match(/[^ ,]+/g) ?? [];
  if (words.every((word) => word === 'focus' || word === 'viewport')) return words;
  return reject(value, name, 'focus, viewport or both');
}

export function watchesViewport(options: VisibilityOptions): boolean {
  return (
    parseWatch(options.watch ?? '', 'watch').includes('viewport') ||
    (options.viewportMargin ?? options.viewportThreshold) != null
  );
}

/** Checks the options and picks their signals. Only a caller with an element has a `viewport`. */
export function resolveOptions(
  options: VisibilityOptions,
  view: View,
  page: Store<PagePhase>,
  viewport?: () => Signal,
): PresenceSettings {
  const { watch, idleAfter, wake, grace } = options;
  const words = parseWatch(watch ?? '', 'watch');
  const wakesOn = parseWake(wake ?? 'any', 'wake');
  const signals: Signal[] = [];
  if (watchesViewport(options)) {
    signals.push(viewport?.() ?? reject(watch, 'watch', 'viewport only with a target element'));
  }
  if (words.includes('focus')) signals.push(focusSignal(view, page));
  if (idleAfter != null) {
    signals.push(activityOf(view, page).idleSignal(parsePeriod(idleAfter, 'idleAfter'), wakesOn));
  }
  return { page, signals, grace: parseDuration(grace ?? 0, 'grace') };
}
