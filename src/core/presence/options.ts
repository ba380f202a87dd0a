import { parseDuration, parsePeriod, type Duration } from '../values/duration.js';
import type { PresenceSettings, Signal } from './presence.js';
import { focusSignal } from './signals/focus.js';
import { idleSignal } from './signals/idle.js';
import { reject, tidy } from '../values/values.js';

/** What counts as away, besides a hidden page. */
export interface VisibilityOptions {
  /** Space-separated: `focus`, `viewport`. */
  watch?: string | null | undefined;
  /** How long without input makes the state `idle`. */
  idleAfter?: Duration | null | undefined;
  /** How long being away must last before it counts. */
  grace?: Duration | null | undefined;
}

export function parseWatch(value: unknown, name: string): string[] {
  const words: string[] = tidy(value).match(/[^ ,]+/g) ?? [];
  if (words.every((word) => word === 'focus' || word === 'viewport')) return words;
  return reject(value, name, 'focus, viewport or both');
}

/** Checks the options and picks their signals. Only a caller with an element has a `viewport`. */
export function resolveOptions(
  { watch, idleAfter, grace }: VisibilityOptions,
  viewport?: () => Signal,
): PresenceSettings {
  const words = watch == null ? [] : parseWatch(watch, 'watch');
  const signals: Signal[] = [];
  if (words.includes('viewport')) {
    signals.push(viewport?.() ?? reject(watch, 'watch', 'viewport only with a target element'));
  }
  if (words.includes('focus')) signals.push(focusSignal);
  if (idleAfter != null) signals.push(idleSignal(parsePeriod(idleAfter, 'idleAfter')));
  return { signals, grace: parseDuration(grace ?? 0, 'grace') };
}
