import { listen } from '../../dom/listen.js';
import type { PageState } from '../state.js';
import { createStore, type Store } from '../store.js';
import type { View } from '../../dom/view.js';

/** `suspended` is hidden with no chance to run later: frozen, closing or in the back/forward cache. */
export type PagePhase = PageState | 'suspended';

const EVENTS = [
  'visibilitychange',
  'prerenderingchange',
  'pagehide',
  'pageshow',
  'freeze',
  'resume',
];

/** The native event behind the latest change. */
export let latestEvent: Event;

/** A page's life cycle, and the only holder of native listeners for it. */
export function createPageSignal(view: View): Store<PagePhase> {
  let suspended = false;
  return createStore(
    () => {
      const page = view.document as
        { visibilityState?: string; prerendering?: boolean } | undefined;
      // On activation `visibilitychange` comes while `prerendering` is still true.
      if (page?.prerendering || page?.visibilityState === 'prerender') return 'prerender';
      if (suspended) return 'suspended';
      return page?.visibilityState === 'hidden' ? 'hidden' : 'visible';
    },
    (refresh) => {
      if (!view.document) return () => {};
      const onEvent = (event: Event): void => {
        // Capturing on the window also catches elements' events that happen to have these names.
        if ((event.target as Element).tagName) return;
        latestEvent = event;
        // `pagehide` comes before the `visibilitychange` that hides, which must not undo it.
        if (event.type !== 'visibilitychange' || !view.document.hidden) {
          suspended = event.type === 'pagehide' || event.type === 'freeze';
        }
        refresh();
      };
      const stop = listen(view.window, EVENTS, onEvent, true);
      return () => {
        stop();
        suspended = false;
      };
    },
  );
}

/** That of the page that loaded this code. */
export const pageSignal: Store<PagePhase> = /* @__PURE__ */ createPageSignal(globalThis);

/** The state of the whole page. It is `visible` on a server and in a browser with no API. */
export const pageVisibility: Store<PageState> = /* @__PURE__ */ createStore(
  () => (pageSignal.state === 'suspended' ? 'hidden' : pageSignal.state),
  (refresh) => pageSignal.subscribe(refresh),
);
