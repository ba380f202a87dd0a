// Step 3 of an update: carries out what the check has left of the plan, in the page and in its snapshot.

import { activeElement } from '../../core/dom/active-element.js';
import { childHolding, pathOf } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import type { ControlsInUse, GuardResult } from '../guard/check.js';
import { hasCaret } from '../in-use/input.js';
import type { ListPlan, Plan } from '../match/plan.js';
import { rememberRepeats } from '../snapshot/description.js';
import { isUnchanged, markBehind, mount, snapshots } from '../snapshot/mounted.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { adopt, adoptShadow } from './adopt.js';
import { arrange, findUnmoved, put, withStaying } from './arrange.js';
import { settleEditable, settleField } from './fields.js';
import type { FrameworkLists } from './frameworks.js';
import { changeAttributes, changeText } from './node-changes.js';

export function commit(
  plan: Plan,
  verdict: GuardResult,
  inUse: ControlsInUse,
  frameworks: FrameworkLists,
): void {
  for (const { parent, isRearranged } of plan.lists.values())
    if (isRearranged) rememberRepeats(parent);
  const { withInput } = inUse;
  const focused = inUse.focused as HTMLElement | null;
  if (verdict.losesFocus) focused!.blur();
  const ticked = [...withInput].filter((field) => field.matches('[type=radio]:checked'));

  new Commit(plan, verdict, inUse, frameworks).run();

  // The server's choice in a group of radio buttons would take the place of the user's.
  for (const radio of ticked) (radio as HTMLInputElement).checked = true;
  // Without `moveBefore`, a move costs the focus.
  if (
    !verdict.losesFocus &&
    focused?.isConnected &&
    activeElement(focused.ownerDocument) !== focused
  ) {
    focused.focus({ preventScroll: true });
  }
}

/** A node of the page that goes into a new element, once that is in the page too. */
type MoveIn = [fresh: Snapshot, marker: Comment];

class Commit {
  #plan: Plan;
  #verdict: GuardResult;
  #withInput: Set<Node>;
  #frameworks: FrameworkLists;
  #document: Document;
  /** The nodes around the selection or the focus. Others move around them. */
  #pinned: Set<Node>;
  /** Nodes go last, so that those inside them that stay can be moved out whole. */
  #removals: Node[] = [];
  #afterwards: ((() => void) | undefined)[] = [];

  constructor(
    plan: Plan,
    verdict: GuardResult,
    { withInput, focused }: ControlsInUse,
    frameworks: FrameworkLists,
  ) {
    this.#plan = plan;
    this.#verdict = verdict;
    this.#withInput = withInput;
    this.#frameworks = frameworks;
    this.#document = unclobbered(plan.place.node).ownerDocument!;
    const { type, anchorNode } = this.#document.getSelection() ?? {};
    const isTyping = focused && hasCaret(focused);
    this.#pinned = new Set(pathOf(type === 'Range' && !isTyping ? anchorNode : focused));
  }

  run(): void {
    const { place, answer, lists, moves } = this.#plan;
    if (this.#verdict.holds.frozen.has(place)) return markBehind(place);
    const formerParents = new Set([...moves.keys()].map(({ parent }) => parent!));
    for (const parent of formerParents)
      if (!this.#verdict.holds.fixedLists.has(parent)) this.#frameworks.beforeChange(parent);
    this.#afterwards.push(settleField(place.node, this.#withInput.has(place.node)));
    this.#changeChildren(lists.get(answer)!);
    for (const parent of formerParents)
      parent.readChildren = parent.children.filter((child) => child.parent === parent);
    for (const node of this.#removals) this.#frameworks.remove(node);
    for (const action of this.#afterwards) action?.();
  }

  #change(fresh: Snapshot): void {
    const { sources, lists } = this.#plan;
    const old = sources.get(fresh)!;
    if (isUnchanged(old, fresh)) return;
    if (this.#verdict.holds.frozen.has(old)) return markBehind(old);
    old.isBehind = false;
    old.hash = fresh.hash;
    if (fresh.text !== null) return changeText(old.node as Text, (old.text = fresh.text));
    const list = lists.get(fresh);
    // It has `data-poll-keep`.
    if (!list) return;

    const holdsInput = this.#withInput.has(old.node);
    this.#afterwards.push(settleField(old.node, holdsInput));
    try {
      changeAttributes(old, fresh);
    } catch {
      if (holdsInput) return markBehind(old);
      this.#replaceElement(old, fresh);
    }
    Object.assign(old, { attributes: fresh.attributes, signature: fresh.signature });
    if (holdsInput && (old.node as HTMLElement).isContentEditable) settleEditable(old, fresh);
    else this.#changeChildren(list);
    const shadowList = lists.get(fresh.shadow!);
    if (shadowList) {
      old.shadow ??= mount(shadowList.parent);
      this.#changeChildren(shadowList);
    } else if (fresh.shadow) adoptShadow(fresh, old, () => undefined);
  }

  /** Trusted Types forbid setting some attributes, such as an event handler, but not copying them with their element. */
  #replaceElement(old: Snapshot, fresh: Snapshot): void {
    const element = unclobbered(old.node);
    const copy = this.#document.importNode(fresh.node);
    this.#frameworks.beforeChange(old.parent!);
    put(copy, element.parentNode!, old.node);
    for (const child of [...element.childNodes]) put(child, copy, null);
    this.#removals.push(old.node);
    snapshots.set(copy, Object.assign(old, { node: copy, isFromPage: false }));
  }

  #changeChildren(list: ListPlan): void {
    const { parent, fresh, isRearranged } = list;
    const { sources } = this.#plan;
    if (this.#verdict.holds.fixedLists.has(parent)) markBehind(parent);
    else if (isRearranged) this.#rearrange(list);
    for (const child of fresh) if (sources.get(child)?.parent === parent) this.#change(child);
  }

  #rearrange(list: ListPlan): void {
    const { parent, restored, standIns, optimisticRows } = list;
    const { sources, becomes } = this.#plan;
    const { holds, aroundInput } = this.#verdict;
    const before = parent.children;
    const present = new Set(before.filter((old) => becomes.has(old) && !restored.has(old)));
    const wanted = list.fresh.map((child) => sources.get(child) ?? child);
    const unmoved = findUnmoved([...present], wanted, this.#pinned);
    const finalList = withStaying(wanted, before, unmoved, holds.staying);
    const gone = before.filter((old) => !becomes.has(old) && !holds.staying.has(old));

    this.#frameworks.beforeChange(parent);
    this.#removals.push(...standIns, ...optimisticRows.filter((node) => !aroundInput.has(node)));
    for (const old of gone) this.#removals.push(old.node);
    const movesIn: MoveIn[] = [];
    const children = finalList.map((child) =>
      becomes.has(child) || holds.staying.has(child) ? child : this.#adopt(child, parent, movesIn),
    );
    for (const child of children) child.parent = parent;
    parent.readChildren = children;
    if (children.length > wanted.length) markBehind(parent);
    // A script may have wrapped a child that stays, or taken it out.
    arrange(parent.node, children, unmoved, (child) => {
      if (holds.staying.has(child)) return null;
      return present.has(child) ? childHolding(child.node, parent.node) : child.node;
    });
    for (const [inner, marker] of movesIn) {
      put(sources.get(inner)!.node, marker.parentNode!, marker);
      marker.remove();
      this.#change(inner);
    }
    // A player reads its sources only once.
    const isMovedSource = (child: Snapshot): boolean =>
      child.tag === 'source' && !unmoved.has(child);
    if (before.some(isMovedSource) || children.some(isMovedSource)) {
      this.#afterwards.push(() => (parent.node as HTMLMediaElement).load?.());
    }
  }

  #adopt(fresh: Snapshot, parent: Snapshot, movesIn: MoveIn[]): Snapshot {
    const { sources } = this.#plan;
    // A shadow root that is attached in the answer's own document never upgrades its elements.
    this.#document.adoptNode(fresh.node);
    return adopt(fresh, parent, (inner, leaveMarker) => {
      if (sources.has(inner)) movesIn.push([inner, leaveMarker()]);
      return sources.get(inner);
    });
  }
}
