import { define } from '../controller/define.js';
import { VisibilityGate } from './visibility-gate.js';

export { StateChangeEvent } from '../controller/state-change-event.js';
export type { GateMode } from './view/appearance.js';
export { VisibilityGate } from './visibility-gate.js';

define('visibility-gate', VisibilityGate);

declare global {
  interface HTMLElementTagNameMap {
    'visibility-gate': VisibilityGate;
  }
}
