// Players are found where they are shown: a slotted element belongs to its slot, not to its parent.

import { childElements } from '../core/dom/child-elements.js';

/** The reverse of `slotOrParentOf`. A child that no open slot shows stays its parent's. */
export function childrenOf(element: Element): Element[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  return [
    ...(element.shadowRoot?.children ?? []),
    ...assigned.filter((child) => child.assignedSlot),
    ...childElements(element).filter((child) => !child.assignedSlot),
  ];
}

/** Where an element's children can change besides itself: its shadow root, or a slot's component. */
export function sourceOfChildren(element: Element): Node | null | undefined {
  return element.localName === 'slot'
    ? (element.getRootNode() as Partial<ShadowRoot>).host
    : element.shadowRoot;
}

export function holdsSlot(node: Node): boolean {
  const element = node as Partial<Element>;
  return element.localName === 'slot' || Boolean(element.querySelector?.('slot'));
}
