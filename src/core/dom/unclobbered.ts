const OWN_MEMBERS: ProxyHandler<Node> = {
  get(form, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, name, form);
    return typeof member === 'function' ? (member.bind(form) as unknown) : member;
  },
};

/**
 * A form's fields hide its members of the same names, such as `id`, `children` or `parentNode`.
 * This gives a node to read members from. It is not the node itself, so pass it nowhere.
 */
export function unclobbered<Kind extends Node>(node: Kind): Kind {
  const { localName } = node as { localName?: unknown };
  // A field can hide that name too.
  const isForm = localName === 'form' || (localName && typeof localName === 'object');
  return isForm ? (new Proxy(node, OWN_MEMBERS) as Kind) : node;
}
