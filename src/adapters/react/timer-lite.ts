import '../../timer/lite.js';
import type { VisibilityTimer as Host } from '../../timer/lite.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityTimerProps = Props<
  Host,
  | ('interval' | 'hiddenInterval' | 'catchUp' | 'immediate' | 'paused' | 'aligned')
  | ('share' | 'poll' | 'select' | 'target' | 'ignoreFields' | 'timeout' | 'fetcher')
>;

export type {
  Fetcher,
  ResultEvent,
  StateChangeEvent,
  TickErrorEvent,
  TickEvent,
} from '../../timer/lite.js';

/** What a ref to the component holds. */
export type VisibilityTimerElement = Host;

export const VisibilityTimer: Component<Host, VisibilityTimerProps> = createComponent(
  'visibility-timer',
  'VisibilityTimer',
);
