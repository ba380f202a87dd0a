import { pageVisibility } from '../presence/signals/page.js';
import type { VisibilityState } from '../presence/state.js';
import type { Store } from '../presence/store.js';
import { parsePeriod, type Duration } from '../values/duration.js';
import { reject, requireFunction } from '../values/values.js';
import { parseCatchUp, type CatchUp, type TickRule } from './tick-rule.js';

export interface TimerOptions {
  /** Time between ticks while visible. One second if absent. */
  interval?: Duration | undefined;
  /** Time between ticks while away. No ticks if absent. */
  hiddenInterval?: Duration | null | undefined;
  /** What a return does. `due` if absent. */
  catchUp?: CatchUp | undefined;
  /** The store to follow. `pageVisibility` if absent. */
  visibility?: Store<VisibilityState> | undefined;
}

/** Throws a `TypeError` for a bad option. */
export function parseTimerOptions(options: TimerOptions): {
  rule: Omit<TickRule, 'state'>;
  visibility: Store<VisibilityState>;
} {
  if (typeof options !== 'object') reject(options, 'options', 'an object such as { interval }');
  const { interval = 1000, hiddenInterval, catchUp = 'due', visibility = pageVisibility } = options;
  requireFunction(visibility?.subscribe, 'visibility.subscribe');
  const rule = {
    interval: parsePeriod(interval, 'interval'),
    hiddenInterval:
      hiddenInterval == null ? undefined : parsePeriod(hiddenInterval, 'hiddenInterval'),
    catchUp: parseCatchUp(catchUp, 'catchUp'),
  };
  return { rule, visibility };
}
