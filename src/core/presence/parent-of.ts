/** A node's parent, or a shadow root's host. */
export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node as Partial<ShadowRoot>).host;
}
