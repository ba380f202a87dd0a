// Step 1 of an update: what would be kept, moved, changed, added and removed. This touches nothing.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { isFrameworkList, isUnchanged } from '../snapshot/mounted.js';
import { KEEP, Snapshot } from '../snapshot/snapshot.js';
import { MATCHING } from './matchers.js';
import { Pairs } from './pairs.js';
import { findOptimisticRows, findUndone } from './script-changes.js';

/** What is to happen to one parent's children. */
export interface ListPlan {
  parent: Snapshot;
  /** The children that it is to have. */
  fresh: Snapshot[];
  /** Children come, go or change their order. Otherwise they are only changed in place. */
  isRearranged: boolean;
  /** Children that a script took out, and that come back. */
  restored: Set<Snapshot>;
  /** What a script put in the place of children that the server has now changed. */
  standIns: Node[];
  /** Rows that a script added, and that the server now has too. */
  optimisticRows: Node[];
}

export interface Plan {
  /** The element whose children become those of `answer`. */
  place: Snapshot;
  answer: Snapshot;
  /** From each old node that stays to the new one. Below an unchanged node there are no entries. */
  becomes: Map<Snapshot, Snapshot>;
  /** The reverse. A new node that has no entry is added. */
  sources: Map<Snapshot, Snapshot>;
  /** For each new parent that has changed, and was there before. */
  lists: Map<Snapshot, ListPlan>;
  /** Each node that goes to another parent, with the list that it comes into, alone or inside a new node. */
  moves: Map<Snapshot, Snapshot>;
}

const isBlank = ({ text }: Snapshot): boolean => text?.trim() === '';

export function planUpdate(place: Snapshot, answer: Snapshot): Plan {
  const byId = MATCHING.acrossLists(place, answer);
  const reserved = new Set(byId.values());
  const plan: Plan = {
    place,
    answer,
    becomes: new Map(),
    sources: new Map(),
    lists: new Map(),
    moves: new Map(),
  };
  link(place, answer);
  planList(place, answer);
  return plan;

  function link(old: Snapshot, fresh: Snapshot): void {
    plan.becomes.set(old, fresh);
    plan.sources.set(fresh, old);
  }

  function planNode(old: Snapshot, fresh: Snapshot): void {
    link(old, fresh);
    if (isUnchanged(old, fresh) || fresh.text !== null) return;
    const { shadowRoot } = unclobbered(old.node as Element);
    if (unclobbered(old.node as Element).hasAttribute(KEEP) || fresh.attributes.has(KEEP)) return;
    planList(old, fresh);
    const root = fresh.shadow && (old.shadow ?? (shadowRoot && new Snapshot(shadowRoot, old)));
    if (!root) return;
    link(root, fresh.shadow!);
    planList(root, fresh.shadow!);
  }

  function planArrival(fresh: Snapshot, list: Snapshot): void {
    const old = byId.get(fresh);
    if (old) {
      plan.moves.set(old, list);
      planNode(old, fresh);
    } else for (const child of fresh.readChildren ?? []) planArrival(child, list);
  }

  function matchChildren(parent: Snapshot, children: Snapshot[]): Pairs {
    const isHere = (old: Snapshot | undefined): boolean => old?.parent === parent;
    const staying = new Set(children.map((child) => byId.get(child)));
    const pairs = new Pairs(
      parent.children.filter((old) => !reserved.has(old) || staying.has(old)),
      children.filter((child) => !byId.has(child) || isHere(byId.get(child))),
    );
    for (const child of pairs.fresh) pairs.add(byId.get(child), child);
    // An earlier try of the same answer has put some of its nodes into the page.
    const matchers = [
      (): void => pairs.addBy(({ node }) => node),
      ...Object.values(MATCHING.inList),
    ];
    for (const match of matchers) {
      if (pairs.was.size < Math.min(pairs.old.length, pairs.fresh.length)) match(pairs, parent);
    }
    return pairs;
  }

  function planList(parent: Snapshot, list: Snapshot): void {
    const fresh = list.children;
    const { was, is } = matchChildren(parent, fresh);
    const { restored, standIns } = findUndone(parent, (old) => !isUnchanged(old, is.get(old)));
    // What is left of such a text is among the stand-ins.
    for (const old of restored) if (old.text !== null) was.delete(is.get(old)!);
    for (const child of fresh) {
      if (was.has(child)) planNode(was.get(child)!, child);
      else planArrival(child, parent);
    }

    // A framework's list is not given up for the sake of white space.
    const counted = (children: Snapshot[]): Snapshot[] =>
      isFrameworkList(parent) ? children.filter((child) => !isBlank(child)) : children;
    const [before, after] = [counted(parent.children), counted(fresh)];
    const isRearranged =
      restored.size > 0 ||
      before.length !== after.length ||
      after.some((child, at) => was.get(child) !== before[at]);
    const added = isRearranged ? fresh.filter((child) => !was.has(child)) : [];
    const optimisticRows = added.length ? findOptimisticRows(parent, added) : [];
    plan.lists.set(list, { parent, fresh, isRearranged, restored, standIns, optimisticRows });
  }
}

/** The plan for an old parent's children, if there is one. */
export const listOf = ({ lists, becomes }: Plan, parent: Snapshot): ListPlan | undefined =>
  lists.get(becomes.get(parent)!);
