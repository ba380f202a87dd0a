import type { Verdict } from '../throttle/decide/verdict.js';
import type { Loop } from '../throttle/observe/loop.js';

/** Tells the console each time that something is put to rest or goes on. */
export class Log {
  /** What rests, each with the element that its line named. */
  #resting = new WeakMap<object, Node>();

  readonly onLoop = (loop: Loop, [first]: Set<Node>): void =>
    this.note(loop, loop.kind === 'timer' ? 'timer' : 'frame loop', loop.verdict, first);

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
