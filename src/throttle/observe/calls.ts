// Runs the page's callbacks, and knows which call the page's doings belong to.

import { after } from '../native.js';
import { Call } from './call.js';
import type { Kind, Work } from './loop.js';
import { wrapMethods } from './wrap.js';

/** React posts a message to itself, and commits in that task, within this many milliseconds. */
const COMMIT_MS = 100;

const NONE: Call[] = [];

export class Calls {
  /** A call lasts until `end`, so that what it does after an `await` is still its own. */
  running: Call | undefined;
  /** Changes whenever the answer of `observed` may. */
  epoch = 0;
  /** The canvases and videos whose picture is also used in some other place. */
  readonly copied = new WeakSet<object>();
  readonly onAsk = new Set<(call: Call) => void>();
  /** Is called before each call that is observed. */
  beforeObserving: (() => void) | undefined;
  /** An array, which is quicker to go through than a set. A page may make thousands of calls a second. */
  onEnd: ((call: Call) => void)[] = [];
  #poster: { call: Call; at: number } | undefined;
  #justEnded: Set<Call> | undefined;

  /** If timeouts are not run here, it is unknown who set one. So all that happens before the next counts for a frame. */
  constructor({ hearsTimeouts }: { hearsTimeouts: boolean }) {
    if (!hearsTimeouts) this.#justEnded = new Set();
    wrapMethods('MessagePort', /^postMessage$/, () => {
      const [call] = this.observed();
      this.#poster = call && { call, at: performance.now() };
      this.epoch++;
    });
  }

  /** The call for a callback that the page hands over now. */
  ask(kind: Kind, delay = 0): Call {
    return this.announce(this.running?.ask(kind, delay) ?? new Call(kind, delay));
  }

  announce(call: Call): Call {
    for (const listener of this.onAsk) listener(call);
    return call;
  }

  begin(call: Call, time: number, mayBeObserved = true): void {
    this.end();
    this.running = call;
    this.epoch++;
    call.begin(time, mayBeObserved);
    if (call.isObserved) this.beforeObserving?.();
  }

  /** Ends a call, unless the next has begun. */
  end(call = this.running): void {
    if (!call || call !== this.running) return;
    this.running = undefined;
    this.epoch++;
    call.end();
    if (call.isObserved && this.#justEnded?.add(call))
      after(0, () => this.#justEnded!.delete(call));
    for (const listener of this.onEnd) listener(call);
  }

  /** The observed calls that the code which runs now works for. */
  observed(): Call[] {
    if (this.running) return this.running.isObserved ? [this.running] : NONE;
    const poster = this.#poster;
    const isCommit =
      poster &&
      performance.now() - poster.at < COMMIT_MS &&
      window.event?.target instanceof MessagePort;
    return isCommit ? [poster.call] : [...(this.#justEnded ?? NONE)];
  }

  /** For output other than paint. The document stands for what reaches the user wherever they look. */
  noteChange(node: Node, calls = this.observed()): void {
    for (const { accountable } of calls) {
      accountable!.noteDrawing(node);
      accountable!.changesDom = true;
    }
  }

  noteWork(work: Work): void {
    const loop = (this.running ?? this.observed()[0])?.accountable;
    if (loop) loop.work = work;
  }
}
