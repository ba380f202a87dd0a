import { THROTTLE } from '../core/presence/gate-status.js';
import { onMessagePosted } from './drawing.js';
import { wrapFrames } from './frames.js';
import { frameIntervalOf, gateRule } from './gate-rule.js';
import { releaseAll } from './held.js';
import { noteInput, type Rule } from './loop.js';
import { wrapOutput } from './output.js';
import { addTree, treesOfPage, type Tree } from './trees.js';
import { wrapMethods } from './wrap.js';

const INPUT = 'pointerdown pointermove pointerup keydown keyup click input wheel scroll resize';

/** Takes the place of the throttle's own rule, and hears of each input and each gate's change. */
export interface Extension extends Rule {
  changed(): void;
}

let isInstalled = false;
let extension: Extension | undefined;

/** A bundle may hold both entries, so the second call only adds its extension. */
export function install(added?: Extension): void {
  extension = added;
  if (isInstalled) return;
  isInstalled = true;
  const closedGates = new Set<Element>();
  /** That of another copy, which came first and still holds frames of its own. */
  const tellEarlier = Reflect.get(globalThis, THROTTLE) as typeof onGate | undefined;

  function onChange(): void {
    extension?.changed();
    releaseAll();
  }

  function onGate(gate: Element): void {
    closedGates[frameIntervalOf(gate) ? 'add' : 'delete'](gate);
    tellEarlier?.(gate);
    onChange();
  }

  function onInput({ isTrusted, timeStamp }: Event): void {
    if (!isTrusted) return;
    noteInput(timeStamp);
    onChange();
  }

  wrapOutput();
  wrapMethods<Element, Tree>('Element', /^attachShadow/, (_, root) => addTree(root));
  wrapMethods('MessagePort', /^post/, onMessagePosted);
  wrapFrames(() => extension ?? (closedGates.size ? gateRule : undefined));
  for (const type of INPUT.split(' ')) {
    addEventListener(type, onInput, { capture: true, passive: true });
  }
  Object.assign(globalThis, { [THROTTLE]: onGate });
  // Gates may have closed before this script came.
  for (const tree of treesOfPage()) tree.querySelectorAll('[state]').forEach(onGate);
}
