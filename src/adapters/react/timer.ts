import '../../timer/index.js';
import type { VisibilityTimer as Host } from '../../timer/index.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityTimerProps = Props<
  Host,
  | ('interval' | 'hiddenInterval' | 'catchUp' | 'immediate' | 'paused' | 'aligned')
  | ('share' | 'poll' | 'select' | 'target' | 'timeout')
>;

export const VisibilityTimer: Component<Host, VisibilityTimerProps> = createComponent(
  'visibility-timer',
  'VisibilityTimer',
);
