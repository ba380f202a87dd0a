import { THROTTLE, statusOf } from '../core/presence/gate-status.js';
import { wrapCanvas } from './canvas.js';
import { forgetTrees, treesOfPage } from './drawing.js';
import { releaseFrames, wrapFrames } from './frames.js';

const INPUT = 'pointerdown pointermove pointerup keydown keyup click input wheel scroll resize';

/** Every loop runs at full speed for this many milliseconds after input. */
const AFTER_INPUT = 500;

export function install(): void {
  const closedGates = new Set<Element>();
  let fullSpeedUntil = 0;

  function onGate(gate: Element): void {
    closedGates[statusOf(gate)?.frameInterval ? 'add' : 'delete'](gate);
    forgetTrees();
    releaseFrames();
  }

  function onInput({ timeStamp }: Event): void {
    fullSpeedUntil = timeStamp + AFTER_INPUT;
    releaseFrames();
  }

  wrapCanvas();
  wrapFrames(closedGates, (time) => time < fullSpeedUntil);
  for (const type of INPUT.split(' ')) {
    addEventListener(type, onInput, { capture: true, passive: true });
  }
  Object.assign(globalThis, { [THROTTLE]: onGate });
  // Gates may have closed before this script came.
  for (const tree of treesOfPage(document)) tree.querySelectorAll('[state]').forEach(onGate);
}
