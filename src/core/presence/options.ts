import { parseDuration, parsePeriod, type Duration } from '../values/duration.js';
import { reject, tidy, type Parser } from '../values/values.js';
import type { Margin, Threshold } from '../values/viewport.js';
import type { PresenceSettings } from './presence.js';
import type { Signals } from './readings.js';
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

/** The options that need no element, parsed. */
export interface ParsedOptions {
  watch: string[];
  idleAfter: number | undefined;
  wake: Wake;
  grace: number;
}

/** Gives the parsed value of an option, or nothing if it is absent. */
export type OptionReader = <Value>(
  name: keyof VisibilityOptions,
  parse: Parser<Value>,
) => Value | undefined;

/** Reads the options of a function. Unlike an element's reader, it throws on a bad value. */
export function readerOf(options: VisibilityOptions): OptionReader {
  return (name, parse) => (options[name] == null ? undefined : parse(options[name], name));
}

function parseWatch(value: unknown, name: string): string[] {
  const words: string[] = tidy(value).match(/[^ ,]+/g) ?? [];
  if (words.every((word) => word === 'focus' || word === 'viewport')) return words;
  return reject(value, name, 'focus, viewport or both');
}

export function readPageOptions(read: OptionReader): ParsedOptions {
  return {
    watch: read('watch', parseWatch) ?? [],
    idleAfter: read('idleAfter', parsePeriod),
    wake: read('wake', parseWake) ?? 'any',
    grace: read('grace', parseDuration) ?? 0,
  };
}

/** Picks the signals that need no element. */
export function pageSettings(
  { watch, idleAfter, wake, grace }: ParsedOptions,
  view: View,
  page: Store<PagePhase>,
): PresenceSettings {
  const signals: Signals = { page };
  if (watch.includes('focus')) signals.focus = focusSignal(view, page);
  if (idleAfter) signals.idle = activityOf(view, page).idleSignal(idleAfter, wake);
  return { signals, grace };
}
