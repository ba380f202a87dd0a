import { unclobbered } from '../../core/dom/unclobbered.js';
import { snapshots } from '../snapshot/mounted.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { attachDeclaredRoot } from './node-changes.js';

/** Gives the page's own node for a new one, if it has one. That will take the place of `marker`. */
export type Reuse = (fresh: Snapshot, marker: () => Comment) => Snapshot | undefined;

/** Makes the snapshot of an answer's node that goes into the page. The answer's own stays as it is. */
export function adopt(fresh: Snapshot, parent: Snapshot, reuse: Reuse): Snapshot {
  const { children } = fresh;
  const mounted = fresh.copy(parent);
  mounted.readChildren = children.map((child) => {
    const leaveMarker = (): Comment => {
      const marker = new Comment();
      unclobbered(child.node as ChildNode).replaceWith(marker);
      return marker;
    };
    const reused = reuse(child, leaveMarker);
    if (reused) reused.parent = mounted;
    return reused ?? adopt(child, mounted, reuse);
  });
  if (fresh.shadow) adoptShadow(fresh, mounted, reuse);
  if (fresh.text === null) snapshots.set(mounted.node, mounted);
  return mounted;
}

/** Gives `host` the shadow root that the answer declares. */
export function adoptShadow(
  { shadow, shadowTemplate }: Snapshot,
  host: Snapshot,
  reuse: Reuse,
): void {
  const root = attachDeclaredRoot(host.node as Element, shadowTemplate!);
  if (!root) return;
  host.shadow = Object.assign(adopt(shadow!, host, reuse), { node: root });
  snapshots.set(root, host.shadow);
  root.append(shadow!.node);
  shadowTemplate!.remove();
}
