/** Keeps a task that repeats to a share of the time. The longer it takes, the more seldom it may run. */
export class Budget {
  #share: number;
  #lastCost = 0;
  #readyAt = 0;

  constructor(share: number) {
    this.#share = share;
  }

  /** Milliseconds until the task may run again. */
  get wait(): number {
    return Math.max(this.#readyAt - performance.now(), 0);
  }

  /** Runs the task, unless it is too soon. */
  spend(task: () => void): void {
    if (this.wait) return;
    const start = performance.now();
    task();
    const end = performance.now();
    // One slow run may only mean that the machine was busy, so the quicker of two counts.
    this.#readyAt = end + Math.min(end - start, this.#lastCost) / this.#share;
    this.#lastCost = end - start;
  }
}
