export type { VisibilityState } from '../core/presence/state.js';
export { VisibilityController, type VisibilityControllerOptions } from './visibility-controller.js';
