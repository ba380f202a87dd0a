import { now } from '../clock.js';
import { cancel, schedule, type Job } from '../scheduler.js';
import { holdLock } from './locks.js';

/** The news of an outcome may come this many milliseconds after its tab has let go of the lock. */
const NEWS_DELAY = 250;

/**
 * Tells a request that another tab is still waiting for from one that was lost. The tab that waits holds
 * a lock, which the browser frees if that tab closes or crashes.
 */
export class RequestLock {
  #name: string;
  #role: 'asks' | 'watches' | undefined;
  #aborter: AbortController | undefined;
  #lost: Job;

  constructor(name: string, onLost: () => void) {
    this.#name = `${name}:asking`;
    this.#lost = { run: onLost };
  }

  /** A tab `asks` while its own request is pending. The leader `watches` while another tab's has no outcome. */
  setRole(role?: 'asks' | 'watches'): void {
    if (role === this.#role) return;
    this.#role = role;
    this.#aborter?.abort();
    cancel(this.#lost);
    if (!role) return;
    const aborter = (this.#aborter = new AbortController());
    const onFree = (): void => {
      aborter.abort();
      schedule(this.#lost, now() + NEWS_DELAY);
    };
    const asks = role === 'asks';
    // Where locks are refused, the election ends the sharing.
    holdLock(
      this.#name,
      aborter.signal,
      { mode: asks ? 'shared' : 'exclusive' },
      asks ? undefined : onFree,
    ).catch(() => {});
  }
}
