import { useEffect, useState, useSyncExternalStore } from 'react';
import { settingsFor } from '../core/presence/create-visibility.js';
import type { VisibilityOptions } from '../core/presence/options.js';
import { Presence } from '../core/presence/presence.js';
import { isUnobserved } from '../core/presence/readings.js';

export interface ElementVisibilityOptions extends VisibilityOptions {
  /** Space-separated: `focus`, `viewport`. It is `viewport` if absent. Empty text watches the page alone. */
  watch?: string | null | undefined;
  /** Stays true after the first sight. */
  once?: boolean | undefined;
}

const subscribeToNothing = () => (): void => {};

/** React reads the second function's value only on a server and during hydration. */
const useIsServerMarkup = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/**
 * Whether somebody is looking at an element. True on a server and during hydration. Otherwise it
 * starts as false, so that nothing is begun for an element below the fold.
 */
export function useElementVisibility(
  ref: { readonly current: Element | null | undefined },
  options: ElementVisibilityOptions = {},
): boolean {
  const { watch = 'viewport', idleAfter, wake, grace, viewportMargin, viewportThreshold } = options;
  const { once } = options;
  /** Server markup starts as visible, which is no sight. */
  const [wasSeen, setSeen] = useState(false);
  const isSettled = once && wasSeen;
  const [isVisible, setVisible] = useState(useIsServerMarkup());
  /** Undefined until the first render is in the page. */
  const [target, setTarget] = useState<Element | null>();
  // Nothing tells of a change of a ref, so this looks after each render.
  useEffect(() => setTarget(ref.current ?? null));

  useEffect(() => {
    if (isSettled) return undefined;
    if (target === null) setVisible(false);
    if (!target) return undefined;
    const settings = settingsFor({
      target,
      watch,
      idleAfter,
      wake,
      grace,
      viewportMargin,
      viewportThreshold,
    });
    const presence = new Presence(settings, report);
    function report(): void {
      // The last value stands until the browser has said whether the element is in view.
      if (!isUnobserved(presence)) setVisible(presence.state === 'visible');
      if (presence.state === 'visible') setSeen(true);
    }
    presence.start();
    report();
    return () => presence.stop();
  }, [isSettled, target, watch, idleAfter, wake, grace, viewportMargin, viewportThreshold]);

  return isSettled || isVisible;
}
