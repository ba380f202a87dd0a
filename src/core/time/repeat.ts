import type { VisibilityState } from '../presence/state.js';
import type { Store } from '../presence/store.js';
import { now } from './clock.js';
import { cancel, schedule, type Job } from './scheduler.js';
import { endOfWait, isUrgent, periodIn, startOfWait, type Intervals, type Wait } from './wait.js';
import { inCallersZone } from './zone.js';

/** A timer with no pause, count or choice of catching up. Returns a function that ends it. */
export function repeat(
  intervals: Intervals,
  visibility: Store<VisibilityState>,
  callback: () => void,
): () => void {
  const onTick = inCallersZone(callback);
  const start = now();
  let period: number;
  let due: number;
  const timer: Wait & Job & { urgent: boolean } = {
    from: start,
    lastTick: start,
    urgent: false,
    run(time) {
      timer.from = startOfWait(due, time, period);
      timer.lastTick = time;
      schedule(timer, (due = endOfWait(timer, period)));
      onTick();
    },
  };
  let started = false;
  const unsubscribe = visibility.subscribe((state) => {
    period = periodIn(state, intervals);
    timer.urgent = isUrgent(period);
    if (period === Infinity) return cancel(timer);
    const time = started ? now() : start;
    due = Math.max(endOfWait(timer, period), time);
    if (due === time && state === 'visible') timer.run(time);
    else schedule(timer, due);
  });
  started = true;
  return () => {
    unsubscribe();
    cancel(timer);
  };
}
