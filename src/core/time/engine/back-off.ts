const LONGEST_STRETCH = 32;

/** Up to this share of a wait is left out at random, so that clients do not retry in step. */
const JITTER = 0.2;

/** Turns a run of failures into a longer wait, until a success or the browser is online again. */
export class BackOff {
  /** How many periods the next wait lasts. */
  stretch = 1;
  #failures = 0;
  #listens = false;
  #onOnline: () => void;

  constructor(onOnline: () => void) {
    this.#onOnline = onOnline;
  }

  get failures(): number {
    return this.#failures;
  }

  set failures(failures: number) {
    if (failures === this.#failures) return;
    this.#failures = failures;
    this.stretch = failures
      ? Math.min(2 ** failures, LONGEST_STRETCH) * (1 - JITTER * Math.random())
      : 1;
    this.listen(true);
  }

  /** The listener would keep a timer in memory that has left the page. */
  listen(isWanted: boolean): void {
    const listens = isWanted && this.#failures > 0;
    if (listens === this.#listens) return;
    this.#listens = listens;
    window[listens ? 'addEventListener' : 'removeEventListener']('online', this.#onOnline);
  }
}
