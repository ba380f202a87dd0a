import { followGates, ancestorGates, statusOf } from '../gate-status.js';
import type { Reading, Signal } from '../readings.js';
import { createStore } from '../store.js';
import { viewportSignal, WHOLE_VIEWPORT } from './viewport.js';

const PAUSES_OFFSCREEN =
  '[mode*=pause i]:is([watch*=viewport i],[viewport-margin],[viewport-threshold])';

/**
 * The state of the nearest closed gate with `mode="pause"` around an element.
 *
 * A gate's script may come later than ours, as with the autoloader or hydration. Until it has
 * started, we observe in its place whether it is on screen, so that nothing starts below the fold.
 */
export function gateSignal(element: Element): Signal {
  let gates: Element[] | undefined;
  let standIn: { gate: Element; signal: Signal; stop?: () => void } | undefined;

  const readingOf = (gate: Element): Reading =>
    statusOf(gate)?.reading ?? (gate === standIn?.gate ? standIn.signal.state : 'visible');

  function standInFor(gate: Element | undefined, refresh: () => void): void {
    if (gate === standIn?.gate) return;
    standIn?.stop!();
    standIn = gate && { gate, signal: viewportSignal(gate, WHOLE_VIEWPORT) };
    if (standIn) standIn.stop = standIn.signal.subscribe(refresh);
  }

  return createStore(
    () =>
      (gates ?? ancestorGates(element)).map(readingOf).find((each) => each !== 'visible') ??
      'visible',
    (refresh) => {
      const stop = followGates(element, (found) => {
        gates = found;
        standInFor(
          found.find((gate) => !statusOf(gate) && gate.matches(PAUSES_OFFSCREEN)),
          refresh,
        );
        refresh();
      });
      return () => {
        stop();
        standInFor((gates = undefined), refresh);
      };
    },
  );
}
