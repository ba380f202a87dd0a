// Applies the difference between two answers to the page, and brings the record up to date.

import { activeElement } from '../../core/dom/active-element.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { adopt } from './adopt.js';
import { arrange, childHolding, findUnmoved, put } from './arrange.js';
import { settleField, type UserInput } from '../guard/input.js';
import type { FrameworkLists } from './frameworks.js';
import { findKnown } from '../match/ids.js';
import { isMarked } from '../snapshot/markers.js';
import { attachDeclaredRoot, changeAttributes, changeText } from './node-changes.js';
import { matchChildren } from '../match/matchers.js';
import { findForerunners, findUndone } from '../match/script-changes.js';
import { KEEP, lineOf, open, records, snapshot, type Served } from '../snapshot/snapshot.js';
import { findMovedAway, findWait, type Wait } from '../guard/waits.js';

/** What was held back. With `frameworkList`, a framework's list was left alone. */
export type Outcome = Wait & { frameworkList?: boolean };

/** `place` is the record of the element whose children become those of `answer`. */
export function applyAnswer(
  place: Served,
  answer: Served,
  input: UserInput,
  frameworks: FrameworkLists,
): Outcome {
  const document = unclobbered(place.node).ownerDocument!;
  const focused = activeElement(document) as HTMLElement | null;
  const known = findKnown(place, answer, input);
  const { byId, withInput, beingEdited } = known;
  const outcome: Outcome = {};
  const ticked = [...input.touched].filter((field) => field.matches('[type=radio]:checked'));
  /** Nodes go last, so that those inside them that stay can be moved out whole. */
  const removals: [node: Node, parent: Served][] = [];
  const afterwards = [settleField(place.node, input)];

  const wait = unclobbered(place.node as Element).closest('form') && findWait(place, answer, known);
  if (wait) holdBack(place, wait);
  else patchChildren(place, answer);
  for (const [node, parent] of removals) {
    // A row with input is still in there if the list that it was to go to is waiting.
    const holds = (field: Node): boolean => unclobbered(node).contains(field);
    const isAwaited = outcome.doubt && !withInput.has(node) && [...input.touched].some(holds);
    if (!isAwaited) frameworks.remove(node);
    else if (records.has(node) && parent.children.push(records.get(node)!)) holdBack(parent);
  }
  for (const action of afterwards) action?.();
  // The server's choice in a group of radio buttons would take the place of the user's.
  for (const radio of ticked) (radio as HTMLInputElement).checked = true;
  if (focused?.isConnected && activeElement(document) !== focused)
    focused.focus({ preventScroll: true });
  return outcome;

  /** Has the next answer look at this part again, even if the server sends the same. */
  function holdBack(served: Served, why: Outcome = { stale: true }): void {
    Object.assign(outcome, why);
    for (const each of lineOf(served)) each.hash = NaN;
  }

  /** A shadow root that is attached in the answer's own document never upgrades its elements. */
  function bringIn(fresh: Served, parent: Served): Served {
    document.adoptNode(fresh.node);
    return adopt(fresh, parent, byId);
  }

  function patchNode(old: Served, fresh: Served): void {
    if (old.hash === fresh.hash) return;
    const wait = old.tag === 'form' && findWait(old, fresh, known);
    if (wait) return holdBack(old, wait);
    old.hash = fresh.hash;
    const node = old.node as HTMLElement;
    if (fresh.text !== null) return changeText(old.node as Text, (old.text = fresh.text));
    if (unclobbered(node).hasAttribute(KEEP) || fresh.attributes.has(KEEP)) return;

    afterwards.push(settleField(node, input));
    try {
      changeAttributes(old, fresh);
    } catch {
      return replace(old, fresh, old.parent!);
    }
    const { attributes, fields, signature, id, shadow, declaration } = open(fresh);
    Object.assign(old, { attributes, fields, signature, id });
    if (!(node.isContentEditable && input.touched.has(node))) patchChildren(old, fresh);
    const root =
      shadow && (old.shadow?.node ?? node.shadowRoot ?? attachDeclaredRoot(node, declaration!));
    if (!root?.isConnected) return;
    old.shadow = Object.assign(old.shadow ?? snapshot(root), { parent: old });
    patchChildren(old.shadow, shadow!);
  }

  function replace(old: Served, fresh: Served, parent: Served): void {
    if (withInput.has(old.node)) return holdBack(old);
    frameworks.beforeChange(parent);
    const served = (parent.children[parent.children.indexOf(old)] = bringIn(fresh, parent));
    put(fresh.node, unclobbered(old.node).parentNode!, old.node);
    removals.push([old.node, parent]);
    patchNode(served, fresh);
  }

  function patchChildren(parent: Served, list: Served): void {
    const { pairs, doubt: unsure } = matchChildren(parent, list, known);
    const { old, fresh, was, is } = pairs;
    const { missing, standIns } = findUndone(parent, (child) => child.hash !== is.get(child)?.hash);
    for (const child of missing) if (child.text !== null) was.delete(is.get(child)!);
    const stays = new Set(old.filter((child) => is.has(child) && !missing.has(child)));
    const unmoved = findUnmoved(
      [...stays],
      fresh.map((child) => was.get(child)),
      input.inUse,
    );
    const [unpaired, arrivals] = pairs.open;
    const isLeaving = (child: Served): boolean => byId.get(child.signature) === child;
    const gone = unpaired.filter((child) => !isLeaving(child));
    const changes = [...fresh.filter((child) => !unmoved.has(was.get(child)!)), ...gone];

    const lost = unsure ?? findMovedAway(gone, answer, known);
    const doubt = lost?.node ?? standIns.find((node) => withInput.has(node));
    const isFrameworks = changes.length > 0 && isMarked(parent);
    if (doubt || (isFrameworks && changes.some(({ text }) => text?.trim() !== ''))) {
      for (const child of stays) if (child.id) patchNode(child, is.get(child)!);
      return holdBack(parent, doubt ? { stale: true, doubt } : { frameworkList: true });
    }

    if (changes.length && !isFrameworks) {
      frameworks.beforeChange(parent);
      // A row that the server has removed lingers while the user is typing in it.
      const lingering = gone.find(({ node }) => beingEdited.has(node));
      const goneNodes = gone.filter((child) => child !== lingering).map(({ node }) => node);
      const forerunners = findForerunners(parent, arrivals).filter((node) => !withInput.has(node));
      for (const node of [...goneNodes, ...standIns, ...forerunners]) removals.push([node, parent]);

      for (const child of arrivals) was.set(child, bringIn(child, parent));
      const children = fresh.map((child) => was.get(child)!);
      for (const child of children) {
        if (child.parent !== parent) frameworks.beforeChange(child.parent!);
        child.parent = parent;
      }
      // A script may have wrapped a child that stays, or taken it out.
      arrange(parent.node, children, unmoved, (child) =>
        stays.has(child) ? childHolding(child.node, parent.node) : child.node,
      );
      if (lingering) {
        const above = old.slice(0, old.indexOf(lingering)).filter((child) => unmoved.has(child));
        children.splice(children.indexOf(above.pop()!) + 1, 0, lingering);
        holdBack(parent);
      }
      // One that goes to another list stays on the record until it is fetched from there.
      parent.children = [...children, ...unpaired.filter(isLeaving)];
    }
    for (const [child, previous] of was) patchNode(previous, child);
    // A player reads its sources only once.
    const hasNewSources = changes.some(({ tag }) => tag === 'source');
    if (hasNewSources) afterwards.push(() => (parent.node as HTMLMediaElement).load?.());
  }
}
