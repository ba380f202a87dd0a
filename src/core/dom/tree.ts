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

/** The reverse of `parentOf`. A child that no slot shows stays its parent's. */
export function childrenOf(element: Element): Element[] {
  const { shadowRoot, children, localName } = plain(element);
  const isSlotted = (child: Element): unknown => plain(child).assignedSlot;
  const assigned = localName === 'slot' ? (element as HTMLSlotElement).assignedElements?.() : [];
  return [
    ...(shadowRoot?.children ?? []),
    ...(assigned ?? []).filter(isSlotted),
    ...[...children].filter((child) => !isSlotted(child)),
  ];
}

/** Visits each element below `parent`, and goes into those for which `visit` does not say false. */
export function walk(parent: Element, visit: (element: Element) => unknown): void {
  for (const child of childrenOf(parent)) if (visit(child) !== false) walk(child, visit);
}

export function remove(node: Node): void {
  plain(node as ChildNode).remove();
}
