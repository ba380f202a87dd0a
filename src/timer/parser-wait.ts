import { perView, viewOf } from '../core/dom/view.js';
import { now } from '../core/time/clock.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';

/** One listener on a document serves all its timers. */
const waitsIn = /* @__PURE__ */ perView(({ document }) => {
  const waits = new Set<ParserWait>();
  const endAll = (): void => waits.forEach((wait) => wait.end());
  document.addEventListener('DOMContentLoaded', endAll);
  return waits;
});

/** Holds a first tick until the page is parsed, as a script further down may want to hear it. */
export class ParserWait {
  #waits: Set<ParserWait>;
  #onEnd: () => void;
  #timeout: Job = { run: () => this.end() };

  constructor(timer: Element, longest: number, onEnd: () => void) {
    this.#onEnd = onEnd;
    this.#waits = waitsIn(viewOf(timer)).add(this);
    schedule(this.#timeout, now() + longest);
  }

  get holds(): boolean {
    return this.#waits.has(this);
  }

  end(): void {
    cancel(this.#timeout);
    if (this.#waits.delete(this)) this.#onEnd();
  }
}
