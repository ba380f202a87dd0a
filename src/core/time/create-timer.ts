import { requireFunction } from '../values/values.js';
import type { Tick, TickReason } from './tick-rule.js';
import { Ticker } from './ticker.js';
import { parseTimerOptions, type TimerOptions } from './timer-options.js';
import { inCallersZone } from './zone.js';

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
  const { rule, visibility } = parseTimerOptions(options);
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
