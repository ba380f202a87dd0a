import { attempt } from '../attempt.js';
import { now, slept } from './clock.js';
import { untracked } from './zone.js';

/** Work for later. Every job on the page shares one native timeout. */
export interface Job {
  run(): void;
  /** Set on a job that repeats too quickly to wait for a batch. */
  readonly urgent?: boolean;
}

/** With several jobs waiting, wake-ups are this many milliseconds apart. */
export const BATCH = 16;

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

const dueTimes = new Map<Job, number>();
let timeout: ReturnType<typeof setTimeout> | undefined;
/** When the native timeout fires, not counting sleep, as it does not count sleep either. */
let armedFor = Infinity;
let nextBatch = -Infinity;
let running = false;

/** Runs `job` once, never before `now()` reaches `due`. Replaces the job's earlier plan. */
export function schedule(job: Job, due: number): void {
  if (due === Infinity) return cancel(job);
  dueTimes.set(job, due);
  const time = wakeTime(job, due);
  if (!running && (dueTimes.size === 1 || time - slept < armedFor)) arm(time);
}

export function cancel(job: Job): void {
  if (dueTimes.delete(job) && !dueTimes.size && !running) arm(Infinity);
}

function wakeTime(job: Job, due: number): number {
  return job.urgent || dueTimes.size === 1 ? due : Math.max(due, nextBatch);
}

function arm(time: number): void {
  clearTimeout(timeout);
  timeout = undefined;
  if (time === Infinity) {
    nextBatch = -Infinity;
  } else {
    const delay = Math.min(Math.max(Math.ceil(time - now()), 0), LONGEST_DELAY);
    timeout = untracked(() => setTimeout(wake, delay));
  }
  armedFor = time - slept;
}

function wake(): void {
  const time = now();
  const isDue = (job: Job): boolean => (dueTimes.get(job) ?? Infinity) <= time;
  nextBatch = time + BATCH;
  running = true;
  for (const job of [...dueTimes.keys()].filter(isDue)) {
    // An earlier job of this batch may have cancelled or postponed it.
    if (isDue(job) && dueTimes.delete(job)) attempt(() => job.run());
  }
  running = false;

  let next = Infinity;
  dueTimes.forEach((due, job) => (next = Math.min(next, wakeTime(job, due))));
  arm(next);
}
