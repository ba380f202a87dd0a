// The snapshots whose nodes are in the page.

import { pathOf } from '../../core/dom/tree.js';
import { marksList } from './markers.js';
import { ancestorsOf, forEachIn, type Snapshot } from './snapshot.js';

/** The snapshot of each element in the page. A timer inside another's content shares them. */
export const snapshots = new WeakMap<Node, Snapshot>();

export const markBehind = (snapshot: Snapshot): void =>
  ancestorsOf(snapshot).forEach((each) => (each.isBehind = true));

export const isUnchanged = (old: Snapshot, fresh: Snapshot | undefined): boolean =>
  old.hash === fresh?.hash && !old.isBehind;

/** Whether a framework has marked a parent's children as its own to change. */
export const isFrameworkList = ({ isFromPage, markers }: Snapshot): boolean =>
  Boolean(isFromPage && markers?.some(marksList));

/** Takes what was in the page, when this snapshot was made, for the server's previous answer. */
export function mount(snapshot: Snapshot): Snapshot {
  forEachIn(snapshot, (each) => {
    if (each.text === null) snapshots.set(each.node, Object.assign(each, { isFromPage: true }));
  });
  return snapshot;
}

/** That of an element, or of the nearest around it if a script has made it. */
export function nearestSnapshot(element: Element | null | undefined): Snapshot | undefined {
  return (
    snapshots.get(element!) ?? snapshots.get(pathOf(element).find((each) => snapshots.has(each))!)
  );
}
