/** One kind of element that moves by itself. */
export interface MotionKind<Host = Element> {
  selector: string;
  isRunning(element: Host): unknown;
  stop(element: Host): void;
  /** `missed` is the milliseconds for which it stood still. */
  restart(element: Host, missed: number): void;
  /** Calls `listener` whenever it may have started. Returns a function that stops listening. */
  onStart?(element: Host, listener: () => void): (() => void) | undefined;
}
