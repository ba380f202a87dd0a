/** The open shadow roots inside `parent`, at any depth. */
export function shadowRootsIn(parent: ParentNode): ShadowRoot[] {
  return [...parent.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  );
}
