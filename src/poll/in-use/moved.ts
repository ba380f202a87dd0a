import { unclobbered } from '../../core/dom/unclobbered.js';
import { snapshots } from '../snapshot/mounted.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/**
 * The element of the server's into which a script has put a field, or something around it. WordPress
 * moves its reply form into a comment in that way. Nothing if the field is where the server put it.
 */
export function hostOfMoved(field: Element, place: Snapshot): Snapshot | undefined {
  let host: Snapshot | undefined;
  let inner = snapshots.get(field);
  // A script's wrapper has no snapshot, and has moved nothing.
  for (let node: Element | null = field; node && node !== place.node;) {
    node = unclobbered(node).parentElement;
    const outer = snapshots.get(node!);
    if (!outer) continue;
    if (inner?.parent !== outer) host = outer;
    inner = outer;
  }
  return host;
}
