import { cancel } from './scheduler.js';
import type { VisibilityState } from '../presence/state.js';
import type { Store } from '../presence/store.js';
import { Ticker, type Tick, type TickRule } from './ticker.js';
import { inCallersZone } from './zone.js';

/** Runs a ticker that follows a store. Returns it, and a function that ends it. */
export function startTicker(
  rule: TickRule,
  visibility: Store<VisibilityState>,
  onTick: (tick: Tick) => void,
): [ticker: Ticker, stop: () => void] {
  let ticker: Ticker | undefined = undefined;
  const unsubscribe = visibility.subscribe((state) => {
    ticker?.setState(state);
    ticker?.catchUp();
  });
  // Made after subscribing, so that no tick can come before the caller has its handle.
  ticker = new Ticker(rule, visibility.state, inCallersZone(onTick));
  ticker.restart();
  const stop = (): void => {
    unsubscribe();
    cancel(ticker);
  };
  return [ticker, stop];
}
