// Runs the jobs that one script has asked for, phase by phase. One by one, each job's changes would
// force an update of the styles for the next.

export interface BatchedTask {
  /** May change the page, before any job measures. */
  prepare?(): void;
  /** Reads styles and layout. Returns what is to be applied once all jobs have measured. */
  measure(): (() => void) | undefined;
}

const pending = new Set<BatchedTask>();

/** A job runs once, however often it is added. */
export function addToBatch(job: BatchedTask): void {
  if (!pending.size) void Promise.resolve().then(runBatch);
  pending.add(job);
}

export function runBatch(): void {
  const jobs = [...pending];
  pending.clear();
  for (const job of jobs) job.prepare?.();
  for (const apply of jobs.map((job) => job.measure())) apply?.();
}
