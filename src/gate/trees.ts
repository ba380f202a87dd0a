// A gate's content can be spread over several trees, and a search sees only one at a time.

function shadowRootsIn(parent: ParentNode): ShadowRoot[] {
  const hosts = [...parent.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return hosts.flatMap(({ shadowRoot }) => [shadowRoot!, ...shadowRootsIn(shadowRoot!)]);
}

/** The gates, the components whose slots they hold, and the open shadow roots in either. */
export function treesOf(gates: Set<Element>): ParentNode[] {
  const holders = new Set(gates);
  for (const holder of holders) {
    const { host } = holder.getRootNode() as Partial<ShadowRoot>;
    if (host && holder.querySelector('slot')) holders.add(host);
  }
  return [...holders].flatMap((holder) => [holder, ...shadowRootsIn(holder)]);
}

/** The animations of the gates' content, among others. Finding them forces a style update. */
export function animationsNear(gates: Set<Element>): Animation[] {
  const roots = new Set(treesOf(gates).map((tree) => tree.getRootNode()));
  return [...roots].flatMap((root) => (root as Partial<Document>).getAnimations?.() ?? []);
}
