import '../../gate/index.js';
import type { VisibilityGate as Host } from '../../gate/index.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityGateProps = Props<Host, 'mode' | 'hiddenTitle' | 'frameInterval'>;

export const VisibilityGate: Component<Host, VisibilityGateProps> = createComponent(
  'visibility-gate',
  'VisibilityGate',
);
