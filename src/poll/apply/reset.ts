// `data-poll-reset`: each answer undoes what scripts did.

import { markBehind, snapshots } from '../snapshot/mounted.js';
import { forEachIn, Snapshot } from '../snapshot/snapshot.js';

export const RESET = '[data-poll-reset]';

/** Takes an element as it is now for the previous answer, so that the next one differs from it. */
export function snapshotAgain(old: Snapshot, aroundInput: Set<Node>): void {
  const now = new Snapshot(old.node, old.parent);
  forEachIn(now, (each) => {
    if (each.text !== null) return;
    const was = snapshots.get(each.node);
    // What is left out of the snapshot is left alone in the page.
    const { children } = each;
    each.readChildren = children.filter(
      ({ node }) => snapshots.has(node) || !aroundInput.has(node),
    );
    const attributes = new Map(each.attributes);
    if (was?.attributes.has('open')) attributes.set('open', was.attributes.get('open')!);
    else attributes.delete('open');
    Object.assign(each, { attributes, isFromPage: was?.isFromPage, pastRepeats: was?.pastRepeats });
    snapshots.set(each.node, each);
  });
  const siblings = old.parent?.children;
  siblings?.splice(siblings.indexOf(old), 1, now);
  markBehind(now);
}
