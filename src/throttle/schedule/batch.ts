// Makes the calls of timers that rest, all on the same moment of each second.

import { after, untilNextSecond } from '../native.js';

/** A batch that starts this late was held up, as by sleep. The browser makes up no calls for such a time. */
const STALL_MS = 100;

/** Timers that together need more than all the time fall no further behind than this. */
const MAX_LATENESS_MS = 2000;

export interface Due {
  /** When the browser would make the call. */
  due: number;
}

export interface BatchListener<Entry> {
  run(entry: Entry): void;
  /** The latest call is over, with all its `await`s. */
  afterCall(): void;
}

export class Batch<Entry extends Due> {
  startedAt = 0;
  #listener: BatchListener<Entry>;
  /** The earliest is last. */
  #queue: Entry[] = [];
  #isRunning = false;
  #cancelStart: (() => void) | undefined;
  #stall = { from: 0, to: 0 };
  #stepSoon: () => void;

  constructor(listener: BatchListener<Entry>) {
    this.#listener = listener;
    // A message is a task of its own, and unlike a timeout it has no least delay.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => this.#step();
    this.#stepSoon = port2.postMessage.bind(port2, undefined);
  }

  add(entry: Entry): void {
    const queue = this.#queue;
    let low = 0;
    for (let high = queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (queue[middle]!.due > entry.due) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, entry);
    this.#plan();
  }

  /** Takes out the entries that match, and returns them with the earliest first. */
  take(matches: (entry: Entry) => boolean): Entry[] {
    const taken: Entry[] = [];
    this.#queue = this.#queue.filter((entry) => !(matches(entry) && taken.push(entry)));
    return taken.reverse();
  }

  /** Makes the calls that are due, with no wait for the next second. */
  start(): void {
    this.#cancelStart?.();
    this.#cancelStart = undefined;
    this.startedAt = performance.now();
    if (!this.#isRunning) this.#stepSoon();
    this.#isRunning = true;
  }

  #plan(): void {
    if (this.#isRunning || this.#cancelStart || !this.#queue.length) return;
    const wait = untilNextSecond();
    const from = performance.now() + wait;
    this.#cancelStart = after(wait, () => {
      this.start();
      if (this.startedAt - from > STALL_MS) this.#stall = { from, to: this.startedAt };
    });
  }

  #step(): void {
    this.#listener.afterCall();
    const now = performance.now();
    const entry = this.#queue.at(-1);
    if (!entry || entry.due > now) {
      this.#isRunning = false;
      return this.#plan();
    }
    this.#queue.pop();
    this.#stepSoon();
    const { from, to } = this.#stall;
    entry.due = Math.max(entry.due, entry.due > from ? to : 0, now - MAX_LATENESS_MS);
    this.#listener.run(entry);
  }
}
