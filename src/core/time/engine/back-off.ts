const LONGEST_STRETCH = 32;

/** Up to this share of a wait is left out at random, so that clients do not retry in step. */
const JITTER = 0.2;

/** Turns a run of failures into a longer wait, until a success or the browser is online again. */
export class BackOff {
  /** How many periods the next wait lasts. */
  stretch = 1;
  #failures = 0;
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
    if (failures) {
      this.stretch = Math.min(2 ** failures, LONGEST_STRETCH) * (1 - JITTER * Math.random());
      window.addEventListener('online', this.#onOnline);
    } else {
      this.stretch = 1;
      window.removeEventListener('online', this.#onOnline);
    }
  }
}
