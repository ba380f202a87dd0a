// Which canvases are being painted, and whether a paint replaces the whole picture.

import type { Context, PaintListener } from '../../throttle/observe/canvases.js';

/** A paint covers a canvas if it has this share of its area. */
const MIN_COVER = 0.9;

interface Size {
  width: number;
  height: number;
  videoWidth?: number;
  videoHeight?: number;
}

const areaOf = ({ width, height, videoWidth, videoHeight }: Size): number =>
  (videoWidth ?? width) * (videoHeight ?? height);

function areaPainted(context: CanvasRenderingContext2D, method: string, args: unknown[]): number {
  if (!/^(clearRect|fillRect|drawImage|putImageData)$/.test(method)) return 0;
  // A size is always the last two arguments. An image that is given none has its own.
  const [width, height] = args.slice(-2) as [number, number];
  const area = args.length > 3 ? Math.abs(width * height) : areaOf(args[0] as Size);
  if (method === 'putImageData') return area;
  const { a, b, c, d } = context.getTransform();
  return area * Math.abs(a * d - b * c);
}

export class Painting implements PaintListener {
  #thisSecond = new Set<Element>();
  #lastSecond = new Set<Element>();

  get canvases(): Element[] {
    return [...this.#thisSecond, ...this.#lastSecond];
  }

  nextSecond(): void {
    this.#lastSecond = this.#thisSecond;
    this.#thisSecond = new Set();
  }

  onPaint(canvas: Element): void {
    this.#thisSecond.add(canvas);
  }

  covers(context: Context, method: string, args: unknown[]): boolean {
    if ('getTransform' in context) {
      const area = areaPainted(context as CanvasRenderingContext2D, method, args);
      return method === 'reset' || area >= areaOf(context.canvas) * MIN_COVER;
    }
    // The other kinds of context start each frame with an empty picture, unless WebGL is told not to.
    const attributes = (context as Partial<WebGLRenderingContext>).getContextAttributes?.();
    return method === 'clear' || !attributes?.preserveDrawingBuffer;
  }
}
