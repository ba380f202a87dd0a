// Playwright sends a function to the page as text, so neither of these may use anything outside
// itself. What they share, they keep on the document.

import type { PageState } from '../core/presence/state.js';

type Page = Document & { prerendering?: boolean } & Record<symbol, (() => void) | undefined>;

/**
 * Makes the document report `state`, and fires the events that a browser would. In a DOM with no
 * layout, such as jsdom, a visible page also has the focus and all of it is in view.
 */
export function setVisibility(state: PageState): void {
  if (!['visible', 'hidden', 'prerender'].includes(state)) {
    throw new TypeError(`state="${state}" is not valid. Use visible or hidden or prerender.`);
  }
  const page = document as Page;
  const undo = Symbol.for('visibility-elements.resetVisibility');
  const isSimulated = !page.documentElement.getBoundingClientRect().width;
  const inView = 'visibility-elements.inView';
  // A test's own stub of `hasFocus` is left to that test.
  const ownFocus = Object.getOwnPropertyDescriptor(page, 'hasFocus')?.value as object | undefined;
  const fakesFocus = isSimulated && (!ownFocus || inView in ownFocus);
  const hasFocus = Object.assign(() => state === 'visible', { [inView]: true });
  const fakes = {
    ...(fakesFocus && { hasFocus }),
    ...(isSimulated && { [inView]: true }),
    visibilityState: state === 'visible' ? 'visible' : 'hidden',
    hidden: state !== 'visible',
    prerendering: state === 'prerender',
  };

  const withEvents = (change: () => void): void => {
    const { visibilityState, prerendering } = page;
    change();
    if (isSimulated) {
      page.dispatchEvent(new window.Event(inView));
      if (page.hasFocus()) window.dispatchEvent(new window.Event('focus'));
    }
    const prerenderingChanged = Boolean(prerendering) !== Boolean(page.prerendering);
    if (visibilityState !== page.visibilityState || (prerenderingChanged && !prerendering)) {
      page.dispatchEvent(new window.Event('visibilitychange', { bubbles: true }));
    }
    if (prerenderingChanged && prerendering) {
      page.dispatchEvent(new window.Event('prerenderingchange'));
    }
  };

  if (!page[undo]) {
    const own = Object.getOwnPropertyDescriptors(page);
    page[undo] = () => {
      delete page[undo];
      withEvents(() => {
        for (const name of Object.keys(fakes)) {
          Reflect.deleteProperty(page, name);
          if (own[name]) Object.defineProperty(page, name, own[name]);
        }
      });
    };
  }
  withEvents(() => {
    for (const [name, value] of Object.entries(fakes)) {
      Object.defineProperty(page, name, { configurable: true, writable: true, value });
    }
  });
}

/** Gives the document its real state back. */
export function resetVisibility(): void {
  (document as Page)[Symbol.for('visibility-elements.resetVisibility')]?.();
}
