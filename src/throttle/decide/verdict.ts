export type State = 'running' | 'slowed' | 'batched' | 'stopped';

export type Reason =
  // Why it runs
  | 'undecided'
  | 'seen'
  | 'kept'
  | 'input'
  | 'draws-nothing'
  | 'slow-timer'
  | 'hidden-tab'
  | 'new-elements'
  | 'builds-picture'
  | 'canvas-seen'
  | 'request'
  | 'sound'
  | 'pixels'
  | 'gamepad'
  // Why it rests
  | 'unseen'
  | 'no-input'
  | 'away'
  | 'faded'
  | 'gate';

/** What is to become of a loop, or of something else that moves, and why. */
export interface Verdict {
  state: State;
  reason: Reason;
  /** The milliseconds between a loop's frames. Absent if it gets them all. */
  frameInterval?: number;
  /** For so many milliseconds the loop need not be observed. Its observation then starts anew. */
  validFor?: number;
}

/** A loop may draw where it is seen only now and then, as a clock or a metronome does. This long shows it. */
export const MIN_OBSERVED_MS = 2000;

/** So many calls of one kind settle what a loop does. */
export const MIN_OBSERVED_CALLS = 10;

export const UNDECIDED: Verdict = { state: 'running', reason: 'undecided' };

/** For a loop that runs, and will do so for a while. */
export const leftAlone = (reason: Reason, validFor = 1000): Verdict => ({
  state: 'running',
  reason,
  validFor,
});
