// Hears what is painted on canvases.

import type { Calls } from './calls.js';
import { wrapMethods } from './wrap.js';

export const CONTEXTS =
  'CanvasRenderingContext2D OffscreenCanvasRenderingContext2D ImageBitmapRenderingContext WebGLRenderingContext WebGL2RenderingContext GPUCanvasContext';

/** WebGPU paints into the texture that `getCurrentTexture` gives. */
const PAINTS = /^(fill|stroke|draw|clear|put|blit|transfer|reset$|getCurrentTexture)/;

export interface Context {
  canvas: HTMLCanvasElement;
}

export interface PaintListener {
  /** Whether this call of a context's method clears or covers its canvas. */
  covers(context: Context, method: string, args: unknown[]): boolean;
  /** A canvas in the page is being painted, by an observed call or by anything else. */
  onPaint(canvas: Element): void;
}

/** Returns a function that gives the element of an `OffscreenCanvas` that has one, or else the canvas itself. */
export function watchCanvases(calls: Calls, listener?: PaintListener): (canvas: object) => Element {
  const elements = new WeakMap<object, Element>();
  const elementOf = (canvas: object): Element => elements.get(canvas) ?? (canvas as Element);
  // A frame may paint thousands of times, so a context is passed over once all is known of it.
  let knownContext: Context | undefined;
  let knownInEpoch: number;

  function notePaint(context: Context, method: string, args: unknown[]): void {
    const canvas = elementOf(context.canvas);
    let isAllKnown = true;
    if (canvas.isConnected) {
      listener?.onPaint(canvas);
      for (const call of calls.observed()) {
        call.accountable!.noteDrawing(canvas);
        if (!listener || (call.canvases ??= new Map()).get(canvas)) continue;
        isAllKnown = listener.covers(context, method, args);
        call.canvases.set(canvas, isAllKnown);
      }
    }
    knownContext = isAllKnown ? context : undefined;
    knownInEpoch = calls.epoch;
  }

  wrapMethods<Context>(
    CONTEXTS,
    PAINTS,
    (context, args, _, method) => notePaint(context, method, args),
    (context) => context !== knownContext || calls.epoch !== knownInEpoch,
  );
  wrapMethods<Element, object>('HTMLCanvasElement', /^transfer/, (canvas, _, offscreen) =>
    elements.set(offscreen, canvas),
  );
  wrapMethods<Element>('HTMLCanvasElement', /^capture/, (canvas) => calls.copied.add(canvas));
  return elementOf;
}
