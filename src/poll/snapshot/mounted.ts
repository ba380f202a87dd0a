// What is known of the nodes that are in the page, besides what the server said of them.

import { pathOf } from '../../core/dom/tree.js';
import { marksList } from './markers.js';
import { ancestorsOf, forEachIn, Snapshot } from './snapshot.js';

/** The snapshot of each element in the page. A timer inside another's content shares them. */
export const snapshots = new WeakMap<Node, Snapshot>();

/** These were in the page before any answer, so a framework may have made them. */
export const fromPage = new WeakSet<Node>();

/** Something in these is not as their hash says, so the next answer must look inside. */
export const behind = new WeakSet<Snapshot>();

/** For a parent: the kinds and the keys that several of its children have had at once. */
export const pastRepeats = new WeakMap<Node, Set<string>>();

export const markBehind = (snapshot: Snapshot): void =>
  ancestorsOf(snapshot).forEach((each) => behind.add(each));

export const isUnchanged = (old: Snapshot, fresh: Snapshot | undefined): boolean =>
  old.hash === fresh?.hash && !behind.has(old);

/** Whether a framework has marked a parent's children as its own to change. */
export const isFrameworkList = ({ node, markers }: Snapshot): boolean =>
  Boolean(fromPage.has(node) && markers?.some(marksList));

/** Takes what is in the page now for the server's previous answer. */
export function takeSnapshot(node: Node, parent?: Snapshot): Snapshot {
  const snapshot = new Snapshot(node, parent);
  forEachIn(snapshot, (each) => {
    if (each.text !== null) return;
    snapshots.set(each.node, each);
    fromPage.add(each.node);
  });
  return snapshot;
}

/** That of an element, or of the nearest round it if a script has made it. */
export function nearestSnapshot(element: Element | null | undefined): Snapshot | undefined {
  return (
    snapshots.get(element!) ?? snapshots.get(pathOf(element).find((each) => snapshots.has(each))!)
  );
}
