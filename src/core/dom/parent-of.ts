/** A node's parent, or a shadow root's host. */
export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node as Partial<ShadowRoot>).host;
}

/** The same, but for a node that an open slot shows, that slot. */
export function slotOrParentOf(node: Node): Node | undefined {
  return (node as Element).assignedSlot ?? parentOf(node);
}

/** The element round this one, also where that is a shadow root's host. */
export function parentElementOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}
