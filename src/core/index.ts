export {
  createPoller,
  type Poller,
  type PollerOptions,
  type PollerState,
  type PollerTick,
} from './time/create-poller.js';
export { createTimer, type Timer } from './time/create-timer.js';
export type { TimerOptions } from './time/timer-options.js';
export {
  createVisibility,
  type CreateVisibilityOptions,
  type VisibilityStore,
} from './presence/create-visibility.js';
export { whileVisible } from './presence/while-visible.js';
export type { Wake } from './presence/signals/idle.js';
export type { Margin, Threshold } from './values/viewport.js';
export type { Duration } from './values/duration.js';
export type { VisibilityOptions } from './presence/options.js';
export { pageVisibility } from './presence/signals/page.js';
export type { PageState, VisibilityState } from './presence/state.js';
export type { Store } from './presence/store.js';
export type { CatchUp, Tick, TickReason } from './time/tick-rule.js';
