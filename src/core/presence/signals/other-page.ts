import { addTimeoutSource } from '../../time/scheduler.js';
import { createStore, type Store } from '../store.js';
import { perView, type View } from '../../dom/view.js';
import { createPageSignal, pageSignal, type PagePhase } from './page.js';

/** The life cycle of another window's page. While that is visible, it keeps our timers on time. */
const otherPage = /* @__PURE__ */ perView((view): Store<PagePhase> => {
  const page = createPageSignal(view);
  return createStore(
    () => page.state,
    (refresh) => {
      let removeSource: (() => void) | undefined;
      const unsubscribe = page.subscribe((phase) => {
        removeSource?.();
        removeSource = phase === 'visible' ? addTimeoutSource(view.window) : undefined;
        refresh();
      });
      return () => {
        unsubscribe();
        removeSource?.();
      };
    },
  );
});

/** The life cycle of the page in any view. */
export function pageOf(view: View): Store<PagePhase> {
  return view === globalThis ? pageSignal : otherPage(view);
}
