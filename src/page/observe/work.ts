// Hears of what a call does besides changing the DOM and painting.

import type { Calls } from '../../throttle/observe/calls.js';
import { CONTEXTS, type Context } from '../../throttle/observe/canvases.js';
import { wrapMethods } from '../../throttle/observe/wrap.js';
import { isCamera } from './media.js';

/** Each starts something whose answer a loop may wait for. A batch would not give that time to come. */
const REQUESTS = 'window XMLHttpRequest WebSocket RTCDataChannel Navigator FileReader IDBDatabase';

const isCanvas = (value: unknown): value is HTMLCanvasElement =>
  typeof (value as Partial<HTMLCanvasElement> | null)?.getContext === 'function';

export function watchRequests(calls: Calls): void {
  const noteRequest = (): void => calls.noteWork('request');
  wrapMethods(REQUESTS, /^(fetch|send|sendBeacon|readAs\w+|transaction)$/, noteRequest);
  wrapMethods('Worker', /^postMessage$/, noteRequest);
}

/** A picture may be kept out of sight, and be read or copied to where it is seen. */
export function watchPictures(calls: Calls, elementOf: (canvas: object) => Element): void {
  function noteRead(canvas: object): void {
    const element = elementOf(canvas);
    if (!element.isConnected) return;
    calls.copied.add(element);
    calls.noteWork('pixels');
  }

  function noteCopy(host: Partial<Context> | undefined, args: unknown[]): void {
    // WebGL has the source last.
    const source = typeof args[0] === 'object' ? args[0] : args.at(-1);
    if (source instanceof HTMLVideoElement) {
      calls.copied.add(source);
      if (isCamera(source)) calls.noteWork('pixels');
    } else if (isCanvas(source) && source !== host?.canvas) calls.copied.add(elementOf(source));
  }

  wrapMethods<Context>(CONTEXTS, /^(getImageData|readPixels)$/, ({ canvas }) => noteRead(canvas));
  wrapMethods('HTMLCanvasElement OffscreenCanvas', /^(toDataURL|toBlob|convertToBlob)$/, noteRead);
  wrapMethods(CONTEXTS, /^(drawImage|createPattern|tex(Sub)?Image\w+)$/, noteCopy);
  wrapMethods('window', /^createImageBitmap$/, noteCopy);
  wrapMethods('BarcodeDetector', /^detect$/, noteCopy);
  wrapMethods<Node>('HTMLMediaElement', /^\w*capture/i, (player) => calls.copied.add(player));
}

/** To scroll an element is to draw on it. To scroll the page is to draw where it is seen. */
export function watchScrolling(calls: Calls): void {
  const noteScroll = (element: Element, _: unknown, __: unknown, method: string): void => {
    const isPage = method === 'scrollIntoView' || element.matches('html,body');
    calls.noteChange(isPage ? document : element);
  };
  wrapMethods('Element', /^(scroll(To|By|IntoView)?|set scroll(Top|Left))$/, noteScroll);
  wrapMethods('window', /^scroll(To|By)?$/, () => calls.noteChange(document));
}
