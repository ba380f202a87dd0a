import type { Calls } from './calls.js';

const INPUT = 'pointerdown pointermove pointerup keydown keyup click input wheel scroll resize';

const CAPTURE = { capture: true, passive: true };

/** Calls `listener` for a person's input, before the listeners that the page adds later. */
export function watchInput(calls: Calls, listener: (event: Event) => void): void {
  let callBefore: unknown;
  for (const type of INPUT.split(' ')) {
    addEventListener(
      type,
      (event) => {
        callBefore = calls.running;
        if (event.isTrusted) listener(event);
      },
      CAPTURE,
    );
    // A call that the listener began has got through its `await`s by now. The page's listeners are no part of it.
    document.addEventListener(type, () => calls.running === callBefore || calls.end(), CAPTURE);
  }
}
