import { now } from '../../time/clock.js';
import { listen } from '../listen.js';
import { cancel, schedule, type Job } from '../../time/scheduler.js';
import { createStore, type Store } from '../store.js';
import { untracked } from '../../time/zone.js';
import { pageSignal } from './page.js';

const INPUT = ['pointermove', 'pointerdown', 'keydown', 'wheel', 'touchstart', 'touchmove'];

let lastInput = 0;

/** The checks of the signals that are idle now. Input costs the others nothing. */
const sleepers = new Set<Job>();

function onInput(): void {
  lastInput = now();
  for (const check of [...sleepers]) if (sleepers.has(check)) check.run();
}

/** The page's phase, with one set of input listeners. Coming back counts as input. */
const pageWithInput = /* @__PURE__ */ createStore(
  () => pageSignal.state,
  (refresh) => {
    lastInput = now();
    const stops = untracked(() => [
      listen(window, INPUT, onInput, { capture: true, passive: true }),
      listen(window, ['focus'], onInput),
      pageSignal.subscribe((phase) => {
        if (phase === 'visible') lastInput = now();
        refresh();
      }),
    ]);
    return () => stops.forEach((stop) => stop());
  },
);

/** Whether there has been no input for `idleAfter` milliseconds. */
export function idleSignal(idleAfter: number): Store<'visible' | 'idle'> {
  let refresh: () => void;
  const check: Job = {
    run() {
      const due = lastInput + idleAfter;
      const idle = due <= now();
      if (idle) sleepers.add(check);
      else sleepers.delete(check);
      // Input does not move this timeout. When it fires too soon, it is set again for the rest.
      schedule(check, !idle && pageSignal.state === 'visible' ? due : Infinity);
      refresh();
    },
  };
  return createStore(
    () => (sleepers.has(check) ? 'idle' : 'visible'),
    (onChange) => {
      if (!globalThis.document) return () => {};
      refresh = onChange;
      const unsubscribe = pageWithInput.subscribe(() => check.run());
      return () => {
        unsubscribe();
        cancel(check);
        sleepers.delete(check);
      };
    },
  );
}
