import { listen } from '../../dom/listen.js';
import { createStore, type Store } from '../store.js';
import { perView } from '../../dom/view.js';

/** Whether the page is being laid out for paper. That changes no state. */
export const printSignal = /* @__PURE__ */ perView((view): Store<'visible' | 'printing'> => {
  let announced = false;
  // A print preview in the developer tools, and some PDF makers, change only the medium.
  const medium = view.window?.matchMedia?.('print');
  return createStore(
    () => (announced || medium?.matches ? 'printing' : 'visible'),
    (refresh) => {
      if (!view.document) return () => {};
      const stop = listen(view.window, ['beforeprint', 'afterprint'], ({ type }) => {
        announced = type === 'beforeprint';
        refresh();
      });
      if (medium) medium.onchange = refresh;
      return () => {
        stop();
        if (medium) medium.onchange = null;
        announced = false;
      };
    },
  );
});
