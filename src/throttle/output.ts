// Hears of the output that leaves no trace in the DOM: painting on a canvas, and Web Audio.

import { drawOn, isWatching } from './drawing.js';
import { wrapMethods } from './wrap.js';

export const CONTEXTS =
  'CanvasRenderingContext2D OffscreenCanvasRenderingContext2D ImageBitmapRenderingContext WebGLRenderingContext WebGL2RenderingContext GPUCanvasContext';

/** WebGPU paints into the texture that `getCurrentTexture` gives. */
const PAINTS = /^(fill|stroke|draw|clear|put|blit|transfer|reset$|getCurrentTexture)/;

/** The element of each `OffscreenCanvas` that has one. */
const elements = new WeakMap<object, Node>();

/** The canvases and videos whose picture is also shown in some other place. */
export const captured = new WeakSet<object>();

/** A sound reaches the user wherever they look. The document stands for that, as it is always seen. */
export const sound = (): void => drawOn(document);

export function wrapOutput(): void {
  // A frame may paint thousands of times, so even reading `canvas` counts.
  wrapMethods<{ canvas: Node }>(CONTEXTS, PAINTS, (context) => {
    if (isWatching()) drawOn(elements.get(context.canvas) ?? context.canvas);
  });
  wrapMethods<Node, object>('HTMLCanvasElement', /^transfer/, (canvas, offscreen) =>
    elements.set(offscreen, canvas),
  );
  wrapMethods<Node>('HTMLCanvasElement', /^capture/, (canvas) => captured.add(canvas));
  wrapMethods('AudioScheduledSourceNode AudioBufferSourceNode AudioParam', /^start|AtTime/, sound);
}
