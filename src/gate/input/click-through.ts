// The press or key that opens a gate was aimed at something else. The browser would hand the rest
// of it to whatever is under the finger or has the focus by then.

import { listen } from '../../core/dom/listen.js';
import { deepestFocus } from './focus.js';
import { sideOf } from '../view/sides.js';

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'touchend', 'contextmenu'];
const EVENTS = [...PRESS, 'click', 'auxclick', 'keydown', 'keyup'];

/** The click that gives a window the focus arrives within this many milliseconds of the focus. */
const CLICK_THROUGH = 100;

/** Keys that act on the browser or only move on, and not on the focused element. */
const HARMLESS_KEY = /^(Tab|F\d+)$/;

/** A character typed where the user left the caret adds to their own text, and is not lost. */
function isTyping({ key = '', ctrlKey, metaKey }: KeyboardEvent, field: HTMLElement): boolean {
  const { selectionStart, selectionEnd } = field as HTMLInputElement;
  const hasCaret = field.isContentEditable
    ? field.ownerDocument.getSelection()?.isCollapsed
    : selectionStart != null && selectionStart === selectionEnd;
  return key.length === 1 && !ctrlKey && !metaKey && Boolean(hasCaret);
}

/** Keeps a key that is on its way from acting on the element that has just got the focus back. */
function suppressKey(key: KeyboardEvent, document: Document): void {
  const focused = deepestFocus(document);
  if (!focused || key.composedPath()[0] === focused) return;
  if (HARMLESS_KEY.test(key.key) || isTyping(key, focused)) return;
  // We are inside a passive listener, which may not prevent anything.
  const prevent = (event: Event): unknown => event === key && event.preventDefault();
  document.addEventListener('keydown', prevent, { capture: true, once: true });
}

/**
 * Call this as a gate opens. Until the user begins something new, its content gets nothing of the
 * input that is being handled now. Returns a function that ends the suppression.
 */
export function suppressClickThrough(gate: Element): (() => void) | undefined {
  const opening = globalThis.event;
  // A pointer move or a scroll is not followed by a click, so there is nothing to suppress.
  // With `wake="click"` the gate opens after the event, but a key that is held may still repeat.
  if (opening && !/down|start|focus/.test(opening.type)) return undefined;
  if (opening?.type === 'keydown') suppressKey(opening as KeyboardEvent, gate.ownerDocument);
  const byFocus = opening?.type === 'focus' && opening.isTrusted;
  const clickThrough = byFocus ? opening.timeStamp + CLICK_THROUGH : 0;
  let swallowed = '';

  function onEvent(event: Event): void {
    const { type } = event;
    if (event === opening || !event.isTrusted) return;
    const isNew =
      type === 'keydown'
        ? !(event as KeyboardEvent).repeat
        : type === 'pointerdown' && event.timeStamp > clickThrough;
    // A click with no press before it comes from a key, a label or assistive technology.
    if (isNew || (type === 'click' && !/(pointer|mouse)up/.test(swallowed))) return stop();
    const onContent = sideOf(gate, event.target as Node) === 'content';
    // Without its `touchend` a tap makes no click, not even in a frame.
    if (!onContent && (type !== 'touchend' || !opening)) return;
    swallowed = type;
    if (event.cancelable) event.preventDefault();
    if (type !== 'touchend') event.stopPropagation();
  }

  const stop = listen(gate, EVENTS, onEvent, { capture: true, passive: false });
  return stop;
}
