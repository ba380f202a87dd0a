// Applies the difference between two answers to the page, and brings the record up to date.

import { activeElement } from '../../core/dom/active-element.js';
import { plain } from '../../core/dom/plain.js';
import { pathOf, remove } from '../../core/dom/tree.js';
import { childHolding, longestRise, put } from './arrange.js';
import { settleField, type UserInput } from './fields.js';
import type { FrameworkLists } from './frameworks.js';
import { findKnownById, isMarked } from './ids.js';
import { describe, isRow } from './keys.js';
import { attachDeclaredRoot, changeAttributes, changeText } from './node-changes.js';
import { matchChildren } from './rows.js';
import { findForerunners, findUndone } from './script-changes.js';
import { forEachIn, KEEP, lineOf, open, records, snapshot, type Served } from './served.js';

export interface Outcome {
  /** A part of the answer is held back for the user's sake. */
  stale?: boolean;
  /** The element with the user's input that could not be found in the answer for certain. */
  doubt?: Element;
  /** A framework's list was left alone. */
  frameworkList?: boolean;
}

/** `place` is the record of the element whose children become those of `answer`. */
export function applyAnswer(
  place: Served,
  answer: Served,
  input: UserInput,
  frameworks: FrameworkLists,
): Outcome {
  const document = plain(place.node).ownerDocument!;
  const focused = activeElement(document) as HTMLElement | null;
  const selection = document.getSelection();
  const outcome: Outcome = {};
  const byId = findKnownById(place, answer, input.round);
  /** The nodes round an element that would take it along: those inside the nearest with a known id. */
  const carriersOf = (element: Element | undefined): Node[] => {
    const path = pathOf(element);
    const end = path.findIndex((node) => byId.get(records.get(node)?.signature)?.node === node);
    return end < 0 ? path : path.slice(0, end);
  };
  const withInput = new Set([...input.touched, input.editing].flatMap(carriersOf));
  const beingEdited = new Set(carriersOf(input.editing));
  /** The nodes round the selection or the focus, which others move round. */
  const inUse = new Set<Node>(
    pathOf(selection?.type === 'Range' && !input.editing ? selection.anchorNode : focused),
  );
  const ticked = [...input.touched].filter((field) => field.matches('[type=radio]:checked'));
  /** Nodes go last, so that those inside them that stay can be moved out whole. */
  const removals: [node: Node, parent: Served][] = [];
  const afterwards = [settleField(place.node, input)];

  patchChildren(place, answer);
  for (const [node, parent] of removals) {
    // A row with input is still in there if the list that it was to go to is waiting.
    const isAwaited =
      outcome.doubt &&
      !withInput.has(node) &&
      [...input.touched].some((field) => plain(node).contains(field));
    if (!isAwaited) frameworks.remove(node);
    else if (records.has(node) && parent.children.push(records.get(node)!)) holdBack(parent);
  }
  for (const action of afterwards) action?.();
  // The server's choice in a group of radio buttons would take the place of the user's.
  for (const radio of ticked) (radio as HTMLInputElement).checked = true;
  if (focused?.isConnected && activeElement(document) !== focused) {
    focused.focus({ preventScroll: true });
  }
  return outcome;

  /** Has the next answer look at this part again, even if the server sends the same. */
  function holdBack(served: Served, why: Outcome = { stale: true }): void {
    Object.assign(outcome, why);
    for (const each of lineOf(served)) each.hash = NaN;
  }

  function match(parent: Served, fresh: Served): ReturnType<typeof matchChildren> {
    parent.children = parent.children.filter((child) => child.parent === parent);
    return matchChildren(parent, open(fresh).children, byId, ({ node }) => withInput.has(node));
  }

  /** Looks ahead for what would hold back any part of a form, which changes whole or not at all. */
  function findWait(old: Served, fresh: Served, form = fresh): Outcome | undefined {
    if (old.hash === fresh.hash || !input.round.has(old.node)) return undefined;
    const { pairs, doubt } = match(old, fresh);
    if (doubt) return { stale: true, doubt: doubt.node as Element };
    // A row that stays while it is edited must not share its field's name with another record.
    const lingers = pairs.open[0].some(({ node }) => beingEdited.has(node));
    const name = input.editing?.getAttribute('name');
    if (
      lingers &&
      describe(form).fields.some(({ attributes }) => attributes.get('name') === name)
    ) {
      return { stale: true };
    }
    return [...pairs.is].map(([was, is]) => findWait(was, is, form)).find(Boolean);
  }

  function patchNode(old: Served, fresh: Served): void {
    if (old.hash === fresh.hash) return;
    const wait = old.tag === 'form' && findWait(old, fresh);
    if (wait) return holdBack(old, wait);
    old.hash = fresh.hash;
    const element = plain(old.node as HTMLElement);
    if (fresh.text !== null) return changeText(old.node as Text, (old.text = fresh.text));
    if (element.hasAttribute(KEEP) || fresh.attributes.has(KEEP)) return;

    afterwards.push(settleField(old.node, input));
    try {
      changeAttributes(old, fresh);
    } catch {
      return replace(old, fresh);
    }
    const { attributes, fields, signature, id } = open(fresh);
    Object.assign(old, { attributes, fields, signature, id });
    if (!(element.isContentEditable && input.touched.has(old.node as Element)))
      patchChildren(old, fresh);
    if (!fresh.shadow) return;
    const root =
      old.shadow?.node ??
      element.shadowRoot ??
      attachDeclaredRoot(old.node as Element, fresh.declaration!);
    if (!root?.isConnected) return;
    old.shadow = Object.assign(old.shadow ?? snapshot(root), { parent: old });
    patchChildren(old.shadow, fresh.shadow);
  }

  function replace(old: Served, fresh: Served): void {
    const parent = old.parent!;
    if (withInput.has(old.node)) return holdBack(old);
    frameworks.beforeChange(parent);
    const served = (parent.children[parent.children.indexOf(old)] = adopt(fresh, parent));
    put(fresh.node, plain(old.node).parentNode!, old.node);
    removals.push([old.node, parent]);
    patchNode(served, fresh);
  }

  function patchChildren(parent: Served, list: Served): void {
    const { pairs, doubt: unsure } = match(parent, list);
    const { old, fresh, was, is } = pairs;
    const { missing, standIns } = findUndone(parent, (child) => child.hash !== is.get(child)?.hash);
    for (const child of missing) if (child.text !== null) was.delete(is.get(child)!);

    const ranks = new Map(old.map((child, rank) => [child, rank]));
    const here = fresh
      .flatMap((child) => was.get(child) ?? [])
      .filter((child) => ranks.has(child) && !missing.has(child));
    const unmoved = longestRise(
      here,
      (child) => ranks.get(child)!,
      here.find(({ node }) => inUse.has(node)),
    );
    const gone = old.filter((child) => !is.has(child) && byId.get(child.signature) !== child);
    const changes = [...fresh.filter((child) => !unmoved.has(was.get(child)!)), ...gone];
    const doubt =
      (unsure ?? gone.find(isInOtherList))?.node ?? standIns.find((node) => withInput.has(node));
    const isFrameworks = changes.length > 0 && isMarked(parent);

    if (doubt || (isFrameworks && changes.some(({ text }) => text?.trim() !== ''))) {
      for (const child of here) if (child.id) patchNode(child, is.get(child)!);
      return holdBack(
        parent,
        doubt ? { stale: true, doubt: doubt as Element } : { frameworkList: true },
      );
    }
    if (changes.length && !isFrameworks) {
      frameworks.beforeChange(parent);
      const lingering = gone.find(({ node }) => beingEdited.has(node));
      const forerunners = findForerunners(parent, pairs.open[1]).filter(
        (node) => !withInput.has(node),
      );
      const goneNodes = gone.filter((child) => child !== lingering).map(({ node }) => node);
      for (const node of [...goneNodes, ...standIns, ...forerunners]) removals.push([node, parent]);

      const children = fresh.map((child) => was.get(child) ?? adopt(child, parent));
      fresh.forEach((child, at) => was.set(child, children[at]!));
      arrange(parent, children, unmoved, (child) => ranks.has(child) && !missing.has(child));
      if (lingering) {
        const previous = old
          .slice(0, ranks.get(lingering))
          .filter((child) => unmoved.has(child))
          .pop();
        children.splice(children.indexOf(previous!) + 1, 0, lingering);
        holdBack(parent);
      }
      // One that goes to another list stays on the record until it is fetched from there.
      parent.children = [
        ...children,
        ...pairs.open[0].filter((child) => byId.get(child.signature) === child),
      ];
    }
    for (const [child, previous] of was) patchNode(previous, child);
    // A player reads its sources only once.
    if (changes.some(({ tag }) => tag === 'source')) {
      afterwards.push(() => (parent.node as HTMLMediaElement).load?.());
    }
  }

  /** Only a row with an id can take its input to another list. Without one, it must not lose that. */
  function isInOtherList(gone: Served): boolean {
    const rows: Served[] = [];
    forEachIn(gone, (each) => !withInput.has(each.node) || (isRow(each) && rows.push(each)));
    return rows.some((row) => {
      const keys = describe(row).keys.join();
      let count = 0;
      forEachIn(
        answer,
        (other) =>
          !keys ||
          (open(other).tag === row.tag && (count += Number(describe(other).keys.join() === keys))),
      );
      return count === 1 && !row.id && !row.parent!.repeated?.has(row.signature + keys);
    });
  }

  /** A child that `wasHere` is moved with any wrapper that a script gave it, and not if it is gone. */
  function arrange(
    parent: Served,
    children: Served[],
    unmoved: Set<Served>,
    wasHere: (child: Served) => boolean,
  ): void {
    const pending: Node[] = [];
    const flush = (before: Node | null): void =>
      pending.splice(0).forEach((node) => put(node, parent.node, before));
    for (const child of children) {
      const node = wasHere(child) ? childHolding(child.node, parent.node) : child.node;
      if (child.parent !== parent) frameworks.beforeChange(child.parent!);
      child.parent = parent;
      if (node && unmoved.has(child)) flush(node);
      else if (node) pending.push(node);
    }
    flush(null);
  }

  /**
   * Makes the record of an answer's node that goes into the page. What the page has already, by its
   * id, is left out: patching the new node then moves that in.
   */
  function adopt(fresh: Served, parent: Served, isTop = true): Served {
    // A shadow root that is attached in the answer's own document never upgrades its elements.
    if (isTop) document.adoptNode(fresh.node);
    const served: Served = { ...open(fresh), parent };
    const root = fresh.shadow && attachDeclaredRoot(fresh.node as Element, fresh.declaration!);
    if (root) {
      root.append(fresh.shadow!.node);
      fresh.declaration!.remove();
    }
    served.shadow = root && adopt({ ...fresh.shadow!, node: root }, served, false);
    served.children = fresh.children.flatMap((child) => {
      const copy = byId.has(child.signature) ? undefined : adopt(child, served, false);
      if (!copy) remove(child.node);
      if (!copy?.hash) served.hash = NaN;
      return copy ?? [];
    });
    records.set(served.node, served);
    return served;
  }
}
