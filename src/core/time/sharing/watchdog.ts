import { now } from '../clock.js';
import { schedule, type Job } from '../scheduler.js';

/** How many milliseconds a tick may be late, and then how long the leader may take to answer. */
const LEADER_TIMEOUT_MS = 1000;

/**
 * A tab that hangs, or shows a dialog such as `confirm()`, keeps its locks. When a tick is late
 * this asks after the leader, which may only be waiting for a slow server, and acts on silence.
 */
export class Watchdog {
  #ask: () => void;
  #onSilence: () => void;
  #due = Infinity;
  #heardAt = -Infinity;
  #asking = false;
  #deadline: Job = { run: () => this.#onDeadline() };

  constructor(ask: () => void, onSilence: () => void) {
    this.#ask = ask;
    this.#onSilence = onSilence;
  }

  /** Infinity turns it off. */
  expect(due: number): void {
    this.#due = due;
    if (due === Infinity) this.#asking = false;
    if (!this.#asking) schedule(this.#deadline, Math.max(due, this.#heardAt) + LEADER_TIMEOUT_MS);
  }

  heardLeader(): void {
    this.#heardAt = now();
    this.#asking = false;
    this.expect(this.#due);
  }

  #onDeadline(): void {
    this.#asking = !this.#asking;
    if (!this.#asking) return this.#onSilence();
    schedule(this.#deadline, now() + LEADER_TIMEOUT_MS);
    this.#ask();
  }
}
