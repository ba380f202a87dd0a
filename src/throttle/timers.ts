// Replaces the functions of timeouts and intervals. Only the page script does this.
//
// As with frames, the browser's own timer is set at once, so none is ever early. When it fires and its
// loop rests, the callback is held back.

import { run, running } from './drawing.js';
import { hold } from './held.js';
import { nextCall, type Call, type Loop, type Rule } from './loop.js';

/** A timer of this many milliseconds or more is never held back. */
export const SLOW_TIMER = 1000;

/** The code of the running timeout. */
let current: { call: Call; code: unknown } | undefined;

/**
 * For each loop, the code of its timeouts that have set another. Only these are links of a chain.
 * Any other that the loop sets is a single timeout. Code is compared, as most links are new closures.
 */
const links = new WeakMap<Loop, Set<string>>();

function noteLink(): void {
  if (!running?.isWatched || current?.call !== running) return;
  const { loop } = running;
  links.set(loop, (links.get(loop) ?? new Set<string>()).add(String(current.code)));
}

export function wrapTimers(rule: Rule): void {
  const { setTimeout, clearTimeout, setInterval, clearInterval } = globalThis;
  /** For the id of each timer that has been held back, the function that cancels it. */
  const cancels = new Map<unknown, () => void>();

  const starter =
    (start: typeof setTimeout, repeats: boolean) =>
    (callback: TimerHandler, delay?: number, ...args: unknown[]): number => {
      if (typeof callback !== 'function') return start(callback, delay, ...args);
      const isSlow = Number(delay) >= SLOW_TIMER;
      let previous = repeats ? undefined : running;
      if (!repeats) noteLink();

      function onTime(isDue?: boolean): void {
        const call = nextCall(previous, performance.now(), rule);
        if (isSlow) call.isWatched = false;
        else if (
          call.wait > 0 &&
          !isDue &&
          (repeats || links.get(call.loop)?.has(String(callback)))
        ) {
          // The frames that it asks for must not be stopped, or they would pile up.
          call.loop.changesDom = true;
          if (repeats) (cancels.get(id) ?? (() => clearInterval(id)))();
          return void cancels.set(id, hold(call.wait, askAgain));
        }
        if (repeats) previous = call;
        else cancels.delete(id);
        current = { call, code: callback };
        run(call, () => void Reflect.apply(callback as () => void, globalThis, args));
      }

      function askAgain(isDue?: boolean): void {
        const timeout = setTimeout(() => {
          if (repeats) {
            const interval = setInterval(() => onTime(), delay);
            cancels.set(id, () => clearInterval(interval));
          }
          onTime(isDue);
        });
        cancels.set(id, () => clearTimeout(timeout));
      }

      const id = start(() => onTime(), delay);
      return id;
    };

  // Either function clears either kind.
  const clearer =
    (clear: typeof clearTimeout) =>
    (id?: number): void => {
      cancels.get(Number(id))?.();
      cancels.delete(Number(id));
      clear(id);
    };

  Object.assign(globalThis, {
    setTimeout: starter(setTimeout, false),
    setInterval: starter(setInterval, true),
    clearTimeout: clearer(clearTimeout),
    clearInterval: clearer(clearInterval),
  });
}
