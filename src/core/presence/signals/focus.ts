import { activeElement } from '../../dom/active-element.js';
import { now } from '../../time/clock.js';
import { listen } from '../../dom/listen.js';
import { cancel, schedule } from '../../time/scheduler.js';
import { createStore, type Store } from '../store.js';
import { perView } from '../../dom/view.js';
import type { PagePhase } from './page.js';

/**
 * A lack of focus is believed only after this many milliseconds. Firefox reports one for a moment
 * on a click into an iframe and on a return to the tab, and browsers blur a tab before hiding it.
 */
const SETTLE = 150;

/** While an iframe has focus, no event tells of leaving the window or of coming back. */
const POLL = 250;

/** `unsure` while a lack of focus settles. */
type Focus = 'visible' | 'blurred' | 'unsure';

/** Whether the window has focus, itself or in a child frame. */
export const focusSignal = /* @__PURE__ */ perView((view, page: Store<PagePhase>): Store<Focus> => {
  let focus: Focus | undefined;
  const ask = (): Focus => (view.document?.hasFocus() === false ? 'blurred' : 'visible');
  return createStore(
    () => focus ?? ask(),
    (refresh) => {
      if (!view.document) return () => {};
      const check = {
        run(): void {
          focus = ask();
          const inFrame = 'contentWindow' in (activeElement(view.document) ?? {});
          if (inFrame && page.state === 'visible') schedule(check, now() + POLL);
          refresh();
        },
      };
      const onHint = (event?: Event): void => {
        if (!focus) return check.run();
        if (ask() === 'visible') focus = 'visible';
        else if (focus !== 'blurred' || !event) focus = 'unsure';
        // Look again even with focus: a frame that takes it becomes the active element only later.
        schedule(check, page.state === 'visible' ? now() + SETTLE : Infinity);
        refresh();
      };
      const stopListening = listen(view.window, ['focus', 'blur'], onHint);
      const unsubscribe = page.subscribe(() => onHint());
      return () => {
        stopListening();
        unsubscribe();
        cancel(check);
        focus = undefined;
      };
    },
  );
});
