import type { Verdict } from '../throttle/decide/verdict.js';

/** Tells the console, if that is wanted, each time that something is put to rest or goes on. */
export class Log {
  isOn = false;
  /** What rests, each with the element that its line named. */
  #resting = new WeakMap<object, Node>();

  note(
    thing: object,
    what: string,
    { state }: Verdict,
    element: Node = document.documentElement,
  ): void {
    const named = this.#resting.get(thing);
    const rests = state !== 'running';
    if (rests === Boolean(named)) return;
    if (rests) this.#resting.set(thing, element);
    else this.#resting.delete(thing);
    console.log(`visibility-page: ${what} ${rests ? 'rests' : 'goes on'}`, named ?? element);
  }
}
