import { attempt } from '../attempt.js';
import { now, slept } from './clock.js';
import { untracked } from './zone.js';

/** Work for later. Every job on the page shares one native timeout. */
export interface Job {
  /** `time` is when this batch of jobs began. */
  run(time: number): void;
  /** Set on a job that repeats too quickly to wait for a batch. */
  urgent?: boolean;
  /** The scheduler's own note of where the job waits. */
  entry?: Entry | undefined;
}

/** A cancelled entry loses its job and stays in the queue, as taking it out would move the rest. */
interface Entry {
  due: number;
  job: Job | undefined;
}

type TimeoutSource = Pick<Window, 'setTimeout' | 'clearTimeout'>;

/** With several jobs waiting, wake-ups are this many milliseconds apart. */
export const BATCH = 16;

/** A timeout stands still while the machine sleeps, and no event need tell of that. So none is longer. */
const LONGEST_DELAY = 55_000;

/** The windows that wake us, each with its timeout. */
const sources = new Map<TimeoutSource, number | undefined>([[globalThis, undefined]]);
/** Earliest first. */
let queue: Entry[] = [];
let waiting = 0;
/** When the native timeout fires, not counting sleep, as it does not count sleep either. */
let armedFor = Infinity;
let nextBatch = -Infinity;
let running = false;

/** Runs `job` once, never before `now()` reaches `due`. Replaces the job's earlier plan. */
export function schedule(job: Job, due: number): void {
  if (due === Infinity) return cancel(job);
  drop(job);
  queue.splice(placeAfter(due), 0, (job.entry = { due, job }));
  waiting++;
  const time = wakeTime(job, due);
  if (!running && (waiting === 1 || time - slept < armedFor)) arm(time);
}

export function cancel(job: Job): void {
  if (!job.entry) return;
  drop(job);
  if (!waiting && !running) arm(Infinity);
}

/**
 * Has another window wake us too, until the returned function is called. Our own may be hidden,
 * and its timeouts throttled, while an element is watched in a popup.
 */
export function addTimeoutSource(source: TimeoutSource): () => void {
  sources.set(source, undefined);
  arm(armedFor + slept);
  return () => {
    source.clearTimeout(sources.get(source));
    sources.delete(source);
  };
}

function drop(job: Job): void {
  if (!job.entry) return;
  job.entry = job.entry.job = undefined;
  if (--waiting < queue.length / 4) queue = queue.filter((entry) => entry.job);
}

/** The index of the first entry that is due later than `time`. */
function placeAfter(time: number): number {
  let low = 0;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >> 1;
    if (queue[middle]!.due > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

function wakeTime(job: Job, due: number): number {
  return job.urgent || waiting === 1 ? due : Math.max(due, nextBatch);
}

function arm(time: number): void {
  const delay = Math.min(Math.max(Math.ceil(time - now()), 0), LONGEST_DELAY);
  sources.forEach((timeout, source) => {
    source.clearTimeout(timeout);
    sources.set(
      source,
      time < Infinity ? untracked(() => source.setTimeout(runDueJobs, delay)) : undefined,
    );
  });
  if (time === Infinity) nextBatch = -Infinity;
  armedFor = time - slept;
}

function runDueJobs(): void {
  const time = now();
  nextBatch = time + BATCH;
  running = true;
  for (const { job } of queue.splice(0, placeAfter(time))) {
    // An earlier job of this batch may have cancelled or postponed it.
    if (!job) continue;
    drop(job);
    attempt(() => job.run(time));
  }
  running = false;

  let next = Infinity;
  for (const { job, due } of queue) {
    if (due >= next) break;
    if (job) next = Math.min(next, wakeTime(job, due));
  }
  arm(next);
}
