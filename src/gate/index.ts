import { defineWrapper } from '../controller/define-wrapper.js';
import { followRouters } from './templates/routers.js';
import { VisibilityGate } from './visibility-gate.js';

export { StateChangeEvent } from '../controller/state-change-event.js';
export type { GateMode } from './view/appearance.js';
export { VisibilityGate } from './visibility-gate.js';

defineWrapper('visibility-gate', VisibilityGate);
followRouters();

declare global {
  interface HTMLElementTagNameMap {
    'visibility-gate': VisibilityGate;
  }
}
