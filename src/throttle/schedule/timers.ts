// Replaces the functions of timeouts and intervals. Only the page script does this.
//
// A timer is the browser's own until it fires for a loop that rests. From then on, each of its calls is made in
// a batch. What a late call sets is due from the time at which that call was due, so no delay adds up:
//
//   due    0    100   200   …   900   1000
//   made   1000 1000  1000  …   1000  1000

import { inCallersZone, untracked } from '../../core/time/zone.js';
import type { Verdict } from '../decide/verdict.js';
import { Call } from '../observe/call.js';
import type { Calls } from '../observe/calls.js';
import { Loop } from '../observe/loop.js';
import { Batch } from './batch.js';

/** A timer of this many milliseconds or more is never held back. */
export const SLOW_TIMER_MS = 1000;

/** Browsers put at least this much between the calls of a chain or an interval. */
const MIN_DELAY_MS = 4;

/** A timer's call goes on through this many `await`s. Nothing tells when the last is through. */
const MAX_AWAITS = 8;

interface Timer {
  /** The one that the page holds. */
  id: number;
  /** That of the browser's timer which stands for it now, if one does. */
  nativeId: number;
  callback: () => void;
  repeats: boolean;
  /** One record serves all the calls of an interval. */
  call: Call;
  due: number;
  isCleared?: boolean;
}

export class Timers {
  #calls: Calls;
  #judge: (loop: Loop) => Verdict;
  #setTimeout = setTimeout.bind(globalThis);
  #setInterval = setInterval.bind(globalThis);
  #clearTimeout = clearTimeout.bind(globalThis);
  #clearInterval = clearInterval.bind(globalThis);
  /** By their ids, the timers that have been in a batch. The browser no longer knows those ids. */
  #taken = new Map<number, Timer>();
  #batch = new Batch<Timer>({
    run: (timer) => this.#runLate(timer),
    afterCall: () => this.#placeUndecided(),
  });
  /** The call that the batch is making, and the timers that it has set. */
  #late: { call: Call; by: number; timers: Timer[] } | undefined;

  constructor(calls: Calls, judge: (loop: Loop) => Verdict) {
    this.#calls = calls;
    this.#judge = judge;
    const setter =
      (repeats: boolean) =>
      (callback: TimerHandler, delay?: number, ...args: unknown[]): number =>
        typeof callback === 'function'
          ? this.#set(() => void Reflect.apply(callback, globalThis, args), delay! | 0, repeats)
          : this.#nativeSetter(repeats)(callback, delay, ...args);
    const clearer =
      (clearNative: (id?: number) => void) =>
      (id?: number): void =>
        this.#taken.has(Number(id)) ? this.#clear(this.#taken.get(Number(id))!) : clearNative(id);
    Object.assign(globalThis, {
      setTimeout: setter(false),
      setInterval: setter(true),
      clearTimeout: clearer(this.#clearTimeout),
      clearInterval: clearer(this.#clearInterval),
    });
  }

  /** A timer that no longer rests makes the calls that it owes, and goes back to the browser. */
  review(): void {
    const woken = this.#batch.take((timer) => !this.#rests(timer));
    if (!woken.length) return;
    this.#batch.start();
    for (const timer of woken) this.#place(timer);
  }

  #nativeSetter(repeats: boolean): typeof setTimeout {
    return repeats ? this.#setInterval : this.#setTimeout;
  }

  #set(callback: () => void, delay: number, repeats: boolean): number {
    const calls = this.#calls;
    const call = repeats
      ? calls.announce(Call.ofInterval(new Loop('timer', false), delay))
      : calls.ask('timer', delay);
    const timer: Timer = { id: 0, nativeId: 0, callback, repeats, call, due: 0 };
    timer.id = timer.nativeId = this.#nativeSetter(repeats)(() => this.#onTime(timer), delay);
    const late = this.#late;
    if (late && late.call === calls.running) {
      this.#takeFromBrowser(timer, performance.now() - late.by + Math.max(delay, MIN_DELAY_MS));
      late.timers.push(timer);
    }
    return timer.id;
  }

  #clear(timer: Timer): void {
    timer.isCleared = true;
    this.#taken.delete(timer.id);
    this.#clearNative(timer);
  }

  #clearNative(timer: Timer): void {
    if (!timer.nativeId) return;
    // In a browser either clears both kinds, but zone.js keeps the two apart.
    this.#clearTimeout(timer.nativeId);
    if (timer.repeats) this.#clearInterval(timer.nativeId);
    timer.nativeId = 0;
  }

  #rests({ call }: Timer): boolean {
    return this.#judge(call.loop).state === 'batched' && call.delay < SLOW_TIMER_MS;
  }

  #onTime(timer: Timer): void {
    if (!this.#rests(timer)) return this.#run(timer);
    this.#takeFromBrowser(timer, performance.now());
    this.#batch.add(timer);
  }

  #takeFromBrowser(timer: Timer, due: number): void {
    this.#clearNative(timer);
    timer.due = due;
    if (!this.#taken.has(timer.id)) timer.callback = inCallersZone(timer.callback);
    this.#taken.set(timer.id, timer);
  }

  #giveToBrowser(timer: Timer): void {
    const onTime = (): void => this.#onTime(timer);
    const onFirstTime = (): void => {
      if (timer.repeats) timer.nativeId = this.#setInterval(onTime, timer.call.delay);
      onTime();
    };
    const wait = Math.ceil(timer.due - performance.now());
    timer.nativeId = untracked(() => this.#setTimeout(onFirstTime, wait));
  }

  #run(timer: Timer): void {
    const { call, repeats, callback } = timer;
    if (!repeats) this.#taken.delete(timer.id);
    this.#calls.begin(call, performance.now());
    try {
      callback();
    } finally {
      // The observer of the DOM reports in a microtask, and a chain may ask for its next call in one.
      if (call.isObserved || !call.isLink) void this.#endAfterAwaits(call);
      else this.#calls.end(call);
    }
  }

  async #endAfterAwaits(call: Call): Promise<void> {
    // eslint-disable-next-line @typescript-eslint/await-thenable -- It takes one turn of the microtask queue.
    for (let turn = 0; turn < MAX_AWAITS; turn++) await turn;
    this.#calls.end(call);
  }

  #runLate(timer: Timer): void {
    if (timer.isCleared) return;
    const { call, repeats } = timer;
    const start = performance.now();
    this.#late = { call, by: start - timer.due, timers: repeats ? [timer] : [] };
    try {
      this.#run(timer);
    } finally {
      // The browser skips the calls that a long one outlasts.
      timer.due += Math.max(call.delay, MIN_DELAY_MS, performance.now() - start);
    }
  }

  #placeUndecided(): void {
    const late = this.#late;
    this.#late = undefined;
    for (const timer of late?.timers ?? []) {
      // A request is made now, and not when the call was due. Its time limit must count from now too.
      if (late!.call.loop.work && !timer.repeats) timer.due += late!.by;
      this.#place(timer);
    }
  }

  #place(timer: Timer): void {
    if (timer.isCleared) return;
    const rests = this.#rests(timer);
    // A heavy interval never catches up with the present, and a hidden tab is left to the browser.
    const owedUntil = timer.repeats || document.hidden ? this.#batch.startedAt : performance.now();
    if (rests || timer.due <= owedUntil) this.#batch.add(timer);
    else this.#giveToBrowser(timer);
  }
}
