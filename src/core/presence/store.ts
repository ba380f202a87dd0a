import { attempt } from '../attempt.js';

/** A value that changes over time. */
export interface Store<State> {
  readonly state: State;
  /** Calls `listener` now and on each change. Returns a function that unsubscribes. */
  subscribe(this: void, listener: (state: State) => void): () => void;
}

/**
 * Makes a store that works only while it has subscribers: `start` runs for the first, and the
 * function it returns runs after the last. Call `refresh` whenever `read` may have a new answer.
 */
export function createStore<State extends string | object>(
  read: () => State,
  start: (refresh: () => void) => () => void,
): Store<State> {
  const deliveries = new Set<() => void>();
  let current: State;
  let stop: () => void;

  const refresh = (): void => {
    current = read();
    deliveries.forEach(attempt);
  };

  return {
    get state() {
      return read();
    },
    subscribe(listener) {
      // Remembering what each listener has heard keeps joining, or a second change, in the middle
      // of a change from delivering a state twice or out of order.
      let heard: State | undefined;
      const deliver = (): void => {
        if (heard !== current) listener((heard = current));
      };
      if (!deliveries.size) stop = start(refresh);
      deliveries.add(deliver);
      current = read();
      attempt(deliver);
      return () => {
        if (deliveries.delete(deliver) && !deliveries.size) stop();
      };
    },
  };
}
