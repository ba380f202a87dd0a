import { remove } from '../../core/dom/tree.js';
import { attachDeclaredRoot } from './node-changes.js';
import { open, records, type Served } from '../snapshot/snapshot.js';

/**
 * Makes the record of an answer's node that goes into the page. What the page has already, by its
 * id, is left out. Patching the new node then moves that in.
 */
export function adopt(fresh: Served, parent: Served, byId: Map<unknown, Served>): Served {
  const served: Served = { ...open(fresh), parent };
  const root = fresh.shadow && attachDeclaredRoot(fresh.node as Element, fresh.declaration!);
  if (root) {
    root.append(fresh.shadow!.node);
    fresh.declaration!.remove();
  }
  served.shadow = root && adopt({ ...fresh.shadow!, node: root }, served, byId);
  served.children = fresh.children.flatMap((child) => {
    const copy = byId.has(child.signature) ? undefined : adopt(child, served, byId);
    if (!copy) remove(child.node);
    if (!copy?.hash) served.hash = NaN;
    return copy ?? [];
  });
  records.set(served.node, served);
  return served;
}
