// YouTube listens only if its address has `enablejsapi=1`. Adding that reloads the frame.

import { activeElement } from '../../core/dom/active-element.js';
import { hasLoaded } from './frame.js';

export function hasApi(frame: HTMLIFrameElement): boolean {
  return /^(1|true)$/.test(new URL(frame.src).searchParams.get('enablejsapi') ?? '');
}

/** Whether a reload could interrupt the user. */
export function mayBePlaying(frame: HTMLIFrameElement): boolean {
  // A click inside the frame counts as activation of the page around it.
  const untouched = navigator.userActivation?.hasBeenActive === false;
  const autoplays = new URL(frame.src).searchParams.get('autoplay') === '1';
  return hasLoaded(frame) && (autoplays || !untouched);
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
