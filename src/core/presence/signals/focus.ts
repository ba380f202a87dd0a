import { activeElement } from '../active-element.js';
import { now } from '../../time/clock.js';
import { listen } from '../listen.js';
import { cancel, schedule, type Job } from '../../time/scheduler.js';
import { createStore, type Store } from '../store.js';
import { pageSignal } from './page.js';

/**
 * A lack of focus is believed only after this many milliseconds. Firefox reports one for a moment
 * on a click into an iframe and on a return to the tab, and browsers blur a tab before hiding it.
 */
const SETTLE = 150;

/** While an iframe has focus, no event tells of leaving the window or of coming back. */
const POLL = 250;

/** `unsure` while a lack of focus settles. */
type Focus = 'visible' | 'blurred' | 'unsure';

let focus: Focus | undefined;

const ask = (): Focus => (globalThis.document?.hasFocus() === false ? 'blurred' : 'visible');

/** Whether the window has focus, itself or in a child frame. */
export const focusSignal: Store<Focus> = /* @__PURE__ */ createStore(
  () => focus ?? ask(),
  (refresh) => {
    if (!globalThis.document) return () => {};
    const check: Job = {
      run() {
        focus = ask();
        const inFrame = 'contentWindow' in (activeElement() ?? {});
        if (inFrame && pageSignal.state === 'visible') schedule(check, now() + POLL);
        refresh();
      },
    };
    const onHint = (event?: Event): void => {
      if (!focus) return check.run();
      if (ask() === 'visible') focus = 'visible';
      else if (focus !== 'blurred' || !event) focus = 'unsure';
      // Look again even with focus: a frame that takes it becomes the active element only later.
      schedule(check, pageSignal.state === 'visible' ? now() + SETTLE : Infinity);
      refresh();
    };
    const stopListening = listen(window, ['focus', 'blur'], onHint);
    const unsubscribe = pageSignal.subscribe(() => onHint());
    return () => {
      stopListening();
      unsubscribe();
      cancel(check);
      focus = undefined;
    };
  },
);
