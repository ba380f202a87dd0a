import { activeElement } from '../../dom/active-element.js';
import { listen } from '../../dom/listen.js';
import type { View } from '../../dom/view.js';

const INPUT = [
  'pointermove',
  'pointerdown',
  'pointerup',
  'touchstart',
  'touchmove',
  'touchend',
  'touchcancel',
  'keydown',
  'keyup',
  'wheel',
  'drag',
  'dragover',
  'dragend',
  'contextmenu',
  // Dictation, input methods, pasting from a menu and assistive technology press no key.
  'beforeinput',
  'compositionupdate',
  'input',
  'click',
];

/** Pages fire these themselves, so only the browser's own count. */
const OFTEN_SCRIPTED = /^(input|click)$/;

const CAPTURE = { capture: true, passive: true };

/** Any input event, as far as it is read here. */
export type Input = Event & Partial<PointerEvent & TouchEvent & KeyboardEvent>;

/** Whether a button or a finger is still down. A context menu or a drop swallows the release. */
export function isHeld({ type, buttons, touches }: Input): boolean {
  return !/^(contextmenu|drag)/.test(type) && Boolean(buttons || touches?.length);
}

/**
 * Calls `listener` for each input event in a view and its same-origin frames, and says whether a
 * person was behind it.
 */
export function watchInput(
  { window, document }: View,
  listener: (input: Input, byPerson: boolean) => void,
): () => void {
  const frames = new Map<Element, () => void>();
  let stopTouch: (() => void) | undefined;
  let pointer: string | undefined;

  function onInput(input: Input): void {
    const previous = pointer;
    if (input.screenX !== undefined) {
      pointer = [input.screenX, input.screenY, input.clientX, input.clientY].join();
    }
    // The rest of a touch goes to the node where it began, also once that has left the page.
    if (input.type === 'touchstart') {
      stopTouch?.();
      stopTouch = listen(
        input.composedPath()[0]!,
        ['touchmove', 'touchend', 'touchcancel'],
        onInput,
        CAPTURE,
      );
    }
    // Browsers also send a move when the page changes under a pointer that rests.
    const rests = input.type === 'pointermove' && input.movementX === 0 && !input.movementY;
    if (rests && pointer === previous) return;
    listener(input, input.isTrusted || !OFTEN_SCRIPTED.test(input.type));
  }

  /** No event tells of every frame, such as one in a shadow root, so each hint of one is followed. */
  function follow(root: Document, target: EventTarget, view: Window): () => void {
    const onHint = (hint: Event): void =>
      [hint.composedPath()[0], activeElement(root)].forEach(enter);
    const stops = [
      listen(target, INPUT, onInput, CAPTURE),
      listen(root, ['load', 'pointerover'], onHint, CAPTURE),
      listen(view, ['blur'], onHint),
    ];
    [...root.querySelectorAll('iframe, frame'), activeElement(root)].forEach(enter);
    return () => stops.forEach((stop) => stop());
  }

  function enter(candidate: unknown): void {
    const frame = candidate as HTMLIFrameElement | null;
    const inner = frame?.contentDocument;
    if (!inner?.defaultView) return;
    // An editor's `document.open()` erases the listeners of a document that we already know.
    frames.get(frame!)?.();
    const stopInner = follow(inner, inner, inner.defaultView);
    const stopLoad = listen(frame!, ['load'], () => enter(frame));
    frames.set(frame!, () => {
      stopLoad();
      // A frame that has gone to another origin may not be touched.
      if (inner.defaultView) stopInner();
    });
    for (const known of frames.keys()) if (!known.isConnected) frames.delete(known);
  }

  const stop = follow(document, window, window);
  return () => [stop, stopTouch, ...frames.values()].forEach((each) => each?.());
}
