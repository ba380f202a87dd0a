import '../../gate/index.js';
import type { VisibilityGate as Host } from '../../gate/index.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityGateProps = Props<Host, 'mode' | 'hiddenTitle' | 'frameInterval'>;

export type { StateChangeEvent } from '../../gate/index.js';

/** What a ref to the component holds. */
export type VisibilityGateElement = Host;

export const VisibilityGate: Component<Host, VisibilityGateProps> = createComponent(
  'visibility-gate',
  'VisibilityGate',
);
