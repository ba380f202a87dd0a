// YouTube listens only if its address has `enablejsapi=1`. Adding that reloads the frame.

import { activeElement } from '../../../core/dom/active-element.js';
import { hasLoaded } from '../frame.js';

export function hasApi(frame: HTMLIFrameElement): boolean {
  return /^(1|true)$/.test(new URL(frame.src).searchParams.get('enablejsapi') ?? '');
}

/** Whether the user can have clicked in one of this page's frames. */
function mayHaveClickedFrame(document: Document): boolean {
  // Such a click activates the page around it. But Chromium keeps that across a link within a site.
  if (navigator.userActivation?.hasBeenActive === false) return false;
  // The frame then has the focus, until the user presses something in the page itself.
  return (
    activeElement(document)?.localName === 'iframe' ||
    !PerformanceObserver.supportedEntryTypes.includes('first-input') ||
    performance.getEntriesByType('first-input').length > 0
  );
}

/** Whether a reload could interrupt the user. */
export function mayBePlaying(frame: HTMLIFrameElement): boolean {
  const autoplays = new URL(frame.src).searchParams.get('autoplay') === '1';
  return hasLoaded(frame) && (autoplays || mayHaveClickedFrame(frame.ownerDocument));
}

export function enableApi(frame: HTMLIFrameElement): void {
  const url = new URL(frame.src);
  url.searchParams.set('enablejsapi', '1');
  const { parentNode, nextSibling } = frame;
  const focused = activeElement(frame.ownerDocument) === frame;
  // A frame that changes its source while in the page adds an entry to the history.
  frame.remove();
  frame.src = url.href;
  parentNode?.insertBefore(frame, nextSibling);
  if (focused) frame.focus({ preventScroll: true });
}
