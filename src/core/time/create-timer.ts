import { parsePeriod, type Duration } from '../values/duration.js';
import { pageVisibility } from '../presence/signals/page.js';
import { Ticker } from './ticker.js';
import { inCallersZone } from './zone.js';
import type { VisibilityState } from '../presence/state.js';
import type { Store } from '../presence/store.js';
import { parseCatchUp, type CatchUp, type Tick, type TickReason } from './tick-rule.js';
import { reject, requireFunction } from '../values/values.js';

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

export interface Timer {
  /** Holds the wait where it is. A return does not lift this. */
  pause(this: void): void;
  /** Goes on with the rest of the wait. */
  resume(this: void): void;
  /** Starts the wait and the count again. */
  restart(this: void): void;
  /** Ends the timer for good. */
  stop(this: void): void;
}

/** Only the element has `refresh()`. */
type TimerTick = Tick & { readonly reason: Exclude<TickReason, 'refresh'> };

/** Calls `callback` at an interval while somebody is looking. Starts at once. */
export function createTimer(
  callback: (tick: TimerTick) => void,
  options: TimerOptions = {},
): Timer {
  requireFunction(callback, 'callback');
  if (typeof options !== 'object') reject(options, 'options', 'an object such as { interval }');
  const { interval = 1000, hiddenInterval, catchUp = 'due', visibility = pageVisibility } = options;
  requireFunction(visibility?.subscribe, 'visibility.subscribe');
  const rule = {
    interval: parsePeriod(interval, 'interval'),
    hiddenInterval:
      hiddenInterval == null ? undefined : parsePeriod(hiddenInterval, 'hiddenInterval'),
    catchUp: parseCatchUp(catchUp, 'catchUp'),
  };
  const onTick = inCallersZone(callback as (tick: Tick) => void);
  const ticker = new Ticker({ ...rule, state: visibility.state, paused: true }, onTick);
  const unsubscribe = visibility.subscribe((state) => {
    ticker.configure({ state });
    ticker.catchUp();
  });
  // Only now, so that no tick can come before the caller has its handle.
  ticker.configure({ paused: false });
  let stopped = false;
  return {
    pause: () => ticker.configure({ paused: true }),
    resume: () => ticker.configure({ paused: stopped }),
    restart: () => ticker.restart(),
    stop() {
      stopped = true;
      ticker.configure({ paused: true });
      unsubscribe();
    },
  };
}
