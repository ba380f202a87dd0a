// Makes the calls of timers that rest, all on the same moment of each second.

import { after, untilNextSecond } from '../native.js';

/** A batch that starts this late was held up, as by sleep. The browser makes up no calls for such a time. */
const STALL_MS = 100;

/** Timers that together need more than all the time fall no further behind than this. */
const MAX_LATENESS_MS = 2000;

/** From this many calls on, timeouts are the cheaper way to give each a task of its own. */
const MANY_CALLS = 8;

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
  #cancelStart: (() => void) | undefined;
  #stall = { from: 0, to: 0 };
  /** The tasks that are on their way. Each makes one call. */
  #steps = 0;
  #postMessage: () => void;

  constructor(listener: BatchListener<Entry>) {
    this.#listener = listener;
    // A message is a task of its own, and unlike a timeout it has no least delay.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = this.#step;
    this.#postMessage = port2.postMessage.bind(port2, undefined);
  }

  add(entry: Entry): void {
    this.#queue.splice(this.#placeOf(entry.due), 0, entry);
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
    this.#addSteps(1);
  }

  /** The index from which on all entries are due by this time. */
  #placeOf(time: number): number {
    let low = 0;
    for (let high = this.#queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#queue[middle]!.due > time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #addSteps(count: number): void {
    if (this.#steps) return;
    // A hidden tab would hold timeouts back.
    this.#steps = count < MANY_CALLS || document.hidden ? 1 : count;
    if (this.#steps === 1) this.#postMessage();
    else for (let added = 0; added < count; added++) after(0, this.#step);
  }

  #plan(): void {
    if (this.#steps || this.#cancelStart || !this.#queue.length) return;
    const wait = untilNextSecond();
    const from = performance.now() + wait;
    this.#cancelStart = after(wait, () => {
      this.start();
      if (this.startedAt - from > STALL_MS) this.#stall = { from, to: this.startedAt };
    });
  }

  #step = (): void => {
    // It still counts as on its way, so that what the listener adds is not planned for the next second.
    this.#listener.afterCall();
    this.#steps--;
    const now = performance.now();
    const entry = this.#queue.at(-1);
    if (!entry || entry.due > now) return this.#plan();
    // The count includes this call, so there is a step for after the last.
    if (!this.#steps) this.#addSteps(this.#queue.length - this.#placeOf(now));
    this.#queue.pop();
    const { from, to } = this.#stall;
    entry.due = Math.max(entry.due, entry.due > from ? to : 0, now - MAX_LATENESS_MS);
    this.#listener.run(entry);
  };
}
