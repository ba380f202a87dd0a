// A gate's content can be spread over several trees, and a search sees only one at a time.

function shadowRootsIn(parent: ParentNode): ShadowRoot[] {
  const hosts = [...parent.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return hosts.flatMap(({ shadowRoot }) => [shadowRoot!, ...shadowRootsIn(shadowRoot!)]);
}

/** The gate, the open shadow roots in it, and the same for a component whose slot it holds. */
export function treesOf(gate: Element): ParentNode[] {
  const component = gate.querySelector('slot') && (gate.getRootNode() as Partial<ShadowRoot>).host;
  return [gate, ...shadowRootsIn(gate), ...(component ? treesOf(component) : [])];
}

/** The animations of the gates' content, among others. Finding them forces a style update. */
export function animationsNear(gates: Set<Element>): Animation[] {
  const roots = new Set([...gates].flatMap(treesOf).map((tree) => tree.getRootNode()));
  return [...roots].flatMap((root) => (root as Partial<Document>).getAnimations?.() ?? []);
}
