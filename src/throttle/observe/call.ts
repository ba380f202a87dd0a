import { Loop, type Kind } from './loop.js';

/**
 * One call of a page's callback. It belongs to the loop of the call that asked for it. If several calls
 * of one parent go on asking, only one continues that loop, and each of the others starts its own.
 *
 *   $(() => { drawScene(); waitForWidget(); })      two loops, which are judged apart
 *   function frame() { setTimeout(show); next(); }  one loop, for which `show` draws too
 */
export class Call {
  kind: Kind;
  /** That of a timer, in milliseconds. */
  delay: number;
  loop: Loop;
  time = 0;
  /** The loop that what it does counts for. */
  accountable: Loop | undefined;
  isObserved = false;
  /** Whether another call follows from it. */
  isLink = false;
  /** The canvases that it painted, each with whether it cleared or covered that. */
  canvases: Map<Node, boolean> | undefined;
  #parent: Call | undefined;
  #hasSuccessor = false;
  #askedForOwnKind = false;

  constructor(kind: Kind, delay: number, loop = new Loop(kind, true), parent?: Call) {
    this.kind = kind;
    this.delay = delay;
    this.loop = loop;
    this.#parent = parent;
  }

  /** The calls of an interval. The browser continues that loop. */
  static ofInterval(loop: Loop, delay: number): Call {
    const call = new Call('timer', delay, loop);
    call.isLink = call.#hasSuccessor = true;
    return call;
  }

  ask(kind: Kind, delay: number): Call {
    if (!this.isLink) this.#becomeLink();
    this.#askedForOwnKind ||= kind === this.kind;
    return new Call(kind, delay, this.loop, this);
  }

  begin(time: number, mayBeObserved: boolean): void {
    this.time = time;
    this.canvases = undefined;
    this.accountable = this.loop.accountableAt(time);
    this.isObserved = mayBeObserved && Boolean(this.accountable?.observe(time));
  }

  end(): void {
    const { loop } = this;
    const observation = this.isObserved && this.accountable!.observation;
    // Otherwise each call would keep all the earlier ones in memory.
    this.#parent = undefined;
    if (!observation) return;
    if (this.canvases) observation.buildsPicture ||= [...this.canvases.values()].includes(false);
    if (this.isLink && loop === this.accountable) observation.countCall(this.time, this.delay);
  }

  #becomeLink(): void {
    this.isLink = true;
    const parent = this.#parent;
    if (!parent) return;
    const { kind, loop } = this;
    const isSideline = parent.#hasSuccessor || (parent.#askedForOwnKind && parent.kind !== kind);
    // A chain of frames and timeouts by turns is a frame loop, and not the timer that it began as.
    if (isSideline || (kind === 'frames' && loop.kind === 'timer')) {
      this.loop = new Loop(kind, true, this.accountable);
    } else {
      parent.#hasSuccessor = true;
      if (parent.kind === kind) loop.kind = kind;
    }
  }
}
