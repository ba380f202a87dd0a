// Replaces `requestAnimationFrame` and `cancelAnimationFrame`.
//
// Most loops ask for their next frame before they draw. So every request goes to the browser at
// once, and is taken back if the callback turns out to have drawn only inside closed gates. The id
// that the page holds is always the browser's own id for that first request.

import { inCallersZone, untracked } from '../core/time/zone.js';
import { watchDrawing } from './drawing.js';
import { afterUnwatchedFrame, afterWatchedFrame, delayOf, NEW_LOOP, type Loop } from './loop.js';

interface Frame {
  loop: Loop;
  /** Takes it back from the browser, and asks again after so many milliseconds. */
  hold(delay: number): void;
  cancel(): void;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** For each frame that is held back, the function that asks for it again. */
const held = new Set<() => void>();

export const releaseFrames = (): void => held.forEach((release) => release());

export function wrapFrames(
  closedGates: Set<Element>,
  followsInput: (time: number) => boolean,
): void {
  // Taken now, as a tool that wraps them later would otherwise count our calls as the page's.
  const { requestAnimationFrame, cancelAnimationFrame, setTimeout, clearTimeout } = globalThis;
  const waiting = new Map<number, Frame>();
  /** The ids of the frames that the running callback has asked for. */
  let nextIds: number[] | undefined;

  function requestFrame(callback: FrameRequestCallback): number {
    let nativeIds: number[];
    let timeout: number;
    let stopWatching: (() => Node[]) | undefined;

    function run(time: number): void {
      waiting.delete(id);
      nextIds = [];
      if (!frame.loop.unwatched && !followsInput(time)) stopWatching = watchDrawing(time);
      callback(time);
    }

    /** A callback of its own, so that it comes after an error, and after `await` in an async loop. */
    function afterRun(): void {
      const { loop } = frame;
      const next = stopWatching
        ? afterWatchedFrame(loop, stopWatching())
        : afterUnwatchedFrame(loop);
      const delay = stopWatching && delayOf(next);
      for (const nextId of nextIds!) {
        const nextFrame = waiting.get(nextId);
        if (nextFrame) nextFrame.loop = next;
        if (delay) nextFrame?.hold(delay);
      }
      nextIds = undefined;
    }

    function request(): number {
      nativeIds = [requestAnimationFrame(run), untracked(() => requestAnimationFrame(afterRun))];
      return nativeIds[0]!;
    }

    const release = inCallersZone(() => {
      frame.cancel();
      request();
    });

    const frame: Frame = {
      loop: NEW_LOOP,
      hold(delay) {
        frame.cancel();
        held.add(release);
        timeout = setTimeout(release, Math.min(delay, LONGEST_DELAY));
      },
      cancel() {
        for (const nativeId of nativeIds.splice(0)) cancelAnimationFrame(nativeId);
        if (held.delete(release)) clearTimeout(timeout);
      },
    };

    const id = request();
    waiting.set(id, frame);
    nextIds?.push(id);
    return id;
  }

  globalThis.requestAnimationFrame = (callback) =>
    closedGates.size && typeof callback === 'function'
      ? requestFrame(callback)
      : requestAnimationFrame(callback);

  globalThis.cancelAnimationFrame = (id) => {
    const frame = waiting.get(+id);
    waiting.delete(+id);
    if (frame) frame.cancel();
    else cancelAnimationFrame(id);
  };
}
