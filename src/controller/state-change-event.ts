import type { VisibilityState } from '../core/presence/state.js';

/** An element's state has changed. It does not bubble, so nested elements stay apart. */
export class StateChangeEvent extends Event {
  readonly state: VisibilityState;
  readonly previous: VisibilityState;
  /** Milliseconds spent in `previous`. */
  readonly duration: number;

  constructor(state: VisibilityState, previous: VisibilityState, duration: number) {
    super('statechange');
    this.state = state;
    this.previous = previous;
    this.duration = duration;
  }
}
