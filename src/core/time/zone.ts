// zone.js, which Angular applications may load, tracks timeouts and listeners. A tracked timeout
// keeps the application from ever being stable, and a tracked listener runs change detection.

interface Zones {
  root: { run<Result>(action: () => Result): Result };
  current: { wrap<Callback>(callback: Callback, source: string): Callback };
}

const zones = (): Zones | undefined => (globalThis as { Zone?: Zones }).Zone;

/** Runs `action` where zone.js does not track what it starts. */
export function untracked<Result>(action: () => Result): Result {
  const root = zones()?.root;
  return root ? root.run(action) : action();
}

/** Makes a user's callback run in the zone it came from, as `setInterval` would. */
export function inCallersZone<Callback>(callback: Callback): Callback {
  return zones()?.current.wrap(callback, 'timer') ?? callback;
}
