// Replaces `requestAnimationFrame` and `cancelAnimationFrame`.
//
// Every request goes to the browser at once, and the page holds the browser's own id for it. When the
// frame comes and its loop rests, the callback is held back, and the frame is asked for again later.

import { run, running } from './drawing.js';
import { hold } from './held.js';
import { nextCall, type Rule } from './loop.js';

/** `ruleNow` gives nothing while no loop can rest. */
export function wrapFrames(ruleNow: () => Rule | undefined): void {
  const { requestAnimationFrame, cancelAnimationFrame } = globalThis;
  /** For the id of each frame that has been held back, the function that cancels it. */
  const cancels = new Map<number, () => void>();

  globalThis.requestAnimationFrame = (callback) => {
    const rule = ruleNow();
    if (!rule || typeof callback !== 'function') return requestAnimationFrame(callback);
    const previous = running;

    function onFrame(time: number, isDue?: boolean): void {
      cancels.delete(id);
      const call = nextCall(previous, time, rule!);
      if (call.wait > 0 && !isDue) cancels.set(id, hold(call.wait, askAgain));
      else run(call, () => callback(time));
    }

    function askAgain(isDue?: boolean): void {
      const nativeId = requestAnimationFrame((time) => onFrame(time, isDue));
      cancels.set(id, () => cancelAnimationFrame(nativeId));
    }

    const id = requestAnimationFrame(onFrame);
    return id;
  };

  globalThis.cancelAnimationFrame = (id) => {
    cancels.get(+id)?.();
    cancels.delete(+id);
    cancelAnimationFrame(id);
  };
}
