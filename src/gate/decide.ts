import type { VisibilityState } from '../core/presence/state.js';
import type { GateMode } from './view/appearance.js';

export interface GateFacts {
  mode: GateMode | undefined;
  state: VisibilityState;
  /** Now or earlier. */
  beenVisible: boolean;
  isPrinting: boolean;
  /** The browser has not yet said whether the gate is in the viewport. */
  isUnobserved: boolean;
  /** Its content is all in templates that were never stamped. */
  isUnstamped: boolean;
  /** The page is still loading, in a background tab. */
  isStartingUp: boolean;
}

/**
 * - `open`: show the content, and stamp the templates.
 * - `show`: show the content that is there, but start nothing.
 * - `wait`: change nothing until the page has started up.
 * - `close`: do what the mode says.
 */
export type Decision = 'open' | 'show' | 'wait' | 'close';

export function decide(facts: GateFacts): Decision {
  const isLatched = facts.mode === 'latch' && facts.beenVisible;
  if (facts.state === 'visible' || isLatched || facts.isPrinting) return 'open';
  // Content that may be on screen must not flash. A template has nothing to protect.
  if (facts.isUnobserved && !facts.isUnstamped) return 'show';
  // Scripts that set themselves up on load take hidden content for absent.
  return facts.isStartingUp ? 'wait' : 'close';
}
