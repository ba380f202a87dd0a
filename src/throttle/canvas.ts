// Wraps the methods that paint on a canvas, as that leaves no trace in the DOM.

import { drawnOn } from './drawing.js';

type Method = (this: { canvas: HTMLCanvasElement }, ...args: unknown[]) => unknown;

const CONTEXTS = [
  'CanvasRenderingContext2D',
  'OffscreenCanvasRenderingContext2D',
  'ImageBitmapRenderingContext',
  'WebGLRenderingContext',
  'WebGL2RenderingContext',
  'GPUCanvasContext',
];

/** WebGPU paints into the texture that `getCurrentTexture` gives. */
const PAINTS = /^(fill|stroke|draw|clear|put|blit|transfer|reset$|getCurrentTexture)/;

/** The element of each `OffscreenCanvas` that has one. */
const elements = new WeakMap<object, HTMLCanvasElement>();

export function wrapCanvas(): void {
  for (const context of CONTEXTS) {
    const { prototype = {} } = (Reflect.get(globalThis, context) ?? {}) as { prototype?: object };
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const paint = value as Method | undefined;
      if (!paint || !PAINTS.test(name)) continue;
      (prototype as Record<string, Method>)[name] = function (...args) {
        drawnOn?.add(elements.get(this.canvas) ?? this.canvas);
        return paint.apply(this, args);
      };
    }
  }

  const canvas = HTMLCanvasElement.prototype;
  const { transferControlToOffscreen: transfer } = canvas as {
    transferControlToOffscreen?: (this: HTMLCanvasElement) => OffscreenCanvas;
  };
  // Scripts look for this method to find out whether the browser has it.
  if (!transfer) return;
  canvas.transferControlToOffscreen = function () {
    const offscreen = transfer.call(this);
    elements.set(offscreen, this);
    return offscreen;
  };
}
