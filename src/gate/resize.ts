// The width that a closed gate holds would push its neighbours aside in a narrower window.

import { listen } from '../core/dom/listen.js';
import { perView, viewOf } from '../core/dom/view.js';
import { now } from '../core/time/clock.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';

/** Refitting costs as much as closing, so it waits until a drag has rested this many milliseconds. */
const REST = 200;

/** All gates let go before any measures itself again, so that one layout serves them all. */
export interface Refit {
  letGo(): void;
  holdAgain(): void;
}

const refitsIn = /* @__PURE__ */ perView(({ window }) => {
  const refits = new Set<Refit>();
  let width: number;
  let stop: () => void;
  const refitAll: Job = {
    run() {
      // A phone's address bar changes the height on every scroll.
      if (window.innerWidth === width) return;
      width = window.innerWidth;
      for (const refit of refits) refit.letGo();
      for (const refit of refits) refit.holdAgain();
    },
  };
  const onResize = (): void => schedule(refitAll, now() + REST);

  return (refit: Refit): (() => void) => {
    if (!refits.size) {
      width = window.innerWidth;
      stop = listen(window, ['resize'], onResize);
    }
    refits.add(refit);
    return () => {
      if (!refits.delete(refit) || refits.size) return;
      stop();
      cancel(refitAll);
    };
  };
});

/** Refits a gate whenever its window gets a new width. Returns a function that stops that. */
export function onNewWidth(gate: Element, refit: Refit): () => void {
  return refitsIn(viewOf(gate))(refit);
}
