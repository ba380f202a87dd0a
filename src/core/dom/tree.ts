// The flat tree: the page as it is shown, where a slotted node belongs to its slot and a shadow
// root's children to its host. A closed root is not entered, so what it shows stays with its host.

import { plain } from './plain.js';

export function parentOf(node: Node): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = plain(node as Element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** A node and the elements round it, from the inside out. */
export function pathOf(node: Node | null | undefined): Element[] {
  const path: Element[] = [];
  for (; node; node = parentOf(node)) path.push(node as Element);
  return path;
}

const isSlotted = (child: Element): unknown => plain(child).assignedSlot;

/** The reverse of `parentOf`. A child that no slot shows stays its parent's. */
export function childrenOf(element: Element): Element[] {
  const { shadowRoot, firstElementChild, localName } = plain(element);
  const children = shadowRoot ? [...shadowRoot.children] : [];
  if (localName === 'slot') {
    children.push(...((element as HTMLSlotElement).assignedElements?.() ?? []).filter(isSlotted));
  }
  for (let child = firstElementChild; child; child = plain(child).nextElementSibling) {
    if (!shadowRoot || !isSlotted(child)) children.push(child);
  }
  return children;
}

/** Visits an element and all that is below it. */
export function walk(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (const child of childrenOf(element)) walk(child, visit);
}

export function remove(node: Node): void {
  plain(node as ChildNode).remove();
}
