// The flat tree: the page as it is shown, where a slotted node belongs to its slot and a shadow
// root's children to its host. A closed root is not entered, so what it shows stays with its host.

import { unclobbered } from './unclobbered.js';

export function parentOf(node: Node): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = unclobbered(node as Element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** A node and the elements around it, from the inside out. */
export function pathOf(node: Node | null | undefined): Element[] {
  const path: Element[] = [];
  for (; node; node = parentOf(node)) path.push(node as Element);
  return path;
}

const isSlotted = (child: Element): unknown => unclobbered(child).assignedSlot;

/** The reverse of `parentOf`. A child that no slot shows stays its parent's. */
export function childrenOf(element: Element): Element[] {
  const { shadowRoot, firstElementChild, localName } = unclobbered(element);
  const children = shadowRoot ? [...shadowRoot.children] : [];
  if (localName === 'slot') {
    children.push(...((element as HTMLSlotElement).assignedElements?.() ?? []).filter(isSlotted));
  }
  for (let child = firstElementChild; child; child = unclobbered(child).nextElementSibling) {
    if (!shadowRoot || !isSlotted(child)) children.push(child);
  }
  return children;
}

/**
 * Visits the top of each part of the flat tree below `top` that lies in one tree, so that the
 * browser's own search can do the rest. That is several times quicker than `childrenOf`.
 */
export function forEachBranch(
  top: Element,
  visit: (branch: Element) => void,
  followsSlots = true,
): void {
  visit(top);
  const root = unclobbered(top);
  const enter = ({ shadowRoot }: Element): void => {
    // What the slots in there show is in this tree.
    if (shadowRoot?.children)
      for (const child of shadowRoot.children) forEachBranch(child, visit, false);
  };
  enter(top);
  root.querySelectorAll('*').forEach(enter);
  for (const slot of followsSlots ? findIn(top, 'slot') : []) {
    for (const child of childrenOf(slot)) if (!root.contains(child)) forEachBranch(child, visit);
  }
}

/** Like `querySelectorAll`, but it tries the element itself too. */
export function findIn(top: Element, selector: string): Element[] {
  const root = unclobbered(top);
  return [...(root.matches(selector) ? [top] : []), ...root.querySelectorAll(selector)];
}

export function remove(node: Node): void {
  unclobbered(node as ChildNode).remove();
}

/** The child of `parent` that is or holds a node. A script may have wrapped it, or taken it away. */
export function childHolding(node: Node, parent: Node): Node | null {
  const outer = unclobbered(node).parentNode;
  return outer === parent ? node : outer && childHolding(outer, parent);
}
