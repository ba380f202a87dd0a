// A record of markup as the server sent it. Answers are compared with this, never with the page, so
// what the user and scripts have done there is no difference to undo.

import { plain } from '../../../core/dom/plain.js';

export const KEEP = 'data-poll-keep';

export interface Served {
  node: Node;
  /** A node can be changed only into one of the same type. */
  type: string;
  /** That of a text or a comment. */
  text: string | null;
  attributes: Map<string, string>;
  children: Served[];
  /** Its shadow root, or in an answer the content of the template that declares one. */
  shadow?: Served | undefined;
  declaration?: HTMLTemplateElement;
  owner?: Served | undefined;
  /** The same for equal markup. NaN while a change inside it is waiting. */
  hash: number;
  /** One bit for each name of a field that it is or holds. */
  fields: number;
  /** It was in the page before any answer, so a framework may have made it. */
  original?: boolean;
  /** A framework has marked a part of its children as one that it changes. */
  anchored: boolean;
  /** The kinds of child of which it has ever had several. */
  repeated?: Set<string>;
}

/** The record of each element in the page. A timer inside another's content shares its records. */
export const records = new WeakMap<Node, Served>();

/** How Vue, Svelte, Lit, Angular and React mark such a part. */
const ANCHOR = /^(|\[[!\d-]*|\]|\/?\$.?|v-if|(\?|\/?)lit[-$][^]*|(ng-)?container|bindings=[^]*)$/;

export function isAnchor({ nodeType, nodeValue }: Node): boolean {
  return nodeType === Node.COMMENT_NODE ? ANCHOR.test(nodeValue!) : nodeValue === '';
}

function isDeclaration(node: Node): node is HTMLTemplateElement {
  return node.nodeName === 'TEMPLATE' && (node as Element).hasAttribute('shadowrootmode');
}

/** 52 bits, from two independent lanes. */
function hashOf(text: string): number {
  let low = 1;
  let high = 2;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
    high = Math.imul(high ^ (high >>> 13) ^ code, 0x297a2d39);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

export const isField = ({ type, attributes }: Pick<Served, 'type' | 'attributes'>): boolean =>
  /^(input(?! hidden)|textarea|select)\b/.test(type) ||
  attributes.has('contenteditable') ||
  (attributes.has('name') && /^\w+-/.test(type));

function typeOf(element: Element, attributes: Served['attributes']): string {
  const { localName } = element;
  // A gate stamps a template again only if it is a new one.
  const innerHTML = localName === 'template' ? element.innerHTML : '';
  const get = (name: string): string => attributes.get(name) ?? '';
  const kind = localName === 'input' ? `input ${get('type').toLowerCase()}` : localName;
  if (get('id')) return `${kind} #${get('id')} ${innerHTML}`;
  if (attributes.has(KEEP)) return `${kind} ${KEEP}`;
  if (kind === 'source') return `source ${get('src')}`;
  if (kind === 'option') return `option ${(element as HTMLOptionElement).value}`;
  if (/ (checkbox|radio)/.test(kind)) return `${kind} ${get('name')} ${get('value')}`;
  return /^(input|textarea|select)/.test(kind) ? `${kind} ${get('name')}` : `${kind} ${innerHTML}`;
}

/** Records a node and all that it holds, as it is now. */
export function read(node: Node): Served {
  const element = plain(node as Element);
  const attributes = new Map<string, string>();
  for (const name of element.getAttributeNames?.() ?? []) {
    attributes.set(name, element.getAttribute(name)!);
  }
  const type = element.localName ? typeOf(element, attributes) : element.nodeName;
  const text = element.nodeValue;
  const served: Served = {
    node,
    type,
    text,
    attributes,
    children: [],
    hash: 0,
    fields: 0,
    anchored: false,
  };
  if (attributes.has(KEEP)) return { ...served, hash: hashOf(type) };

  let markup = `${type}\0${text}`;
  for (const [name, value] of attributes) markup += `\0${name}=${value}`;
  if (isField(served)) {
    served.fields = 1 << (hashOf(attributes.get('name')?.replace(/\d/g, '') ?? '') % 31);
  }
  for (let child = element.firstChild; child; child = plain(child).nextSibling) {
    if (isAnchor(child)) served.anchored = true;
    else if (isDeclaration(child) && element.localName) {
      served.declaration = child;
      served.shadow = read(child.content);
      markup += `\0${served.shadow.hash}`;
    }
    // React writes this comment between two texts, but only on a server.
    else if (child.nodeType !== Node.COMMENT_NODE || child.nodeValue !== ' ') {
      const inner = read(child);
      served.children.push(inner);
      served.fields |= inner.fields;
      markup += `\0${inner.hash}`;
      inner.owner = served;
    }
  }
  served.hash = hashOf(markup);
  return served;
}

/** Records the children of an answer's part, whatever the part itself is. */
export function readChildren(part: ParentNode): Served {
  const fragment = part.ownerDocument!.createDocumentFragment();
  for (let child; (child = plain(part).firstChild);) fragment.append(child);
  return read(fragment);
}

/** A record and all below it, in the order of the markup. */
export function forEachIn(served: Served, visit: (served: Served) => void): void {
  visit(served);
  // A child that has moved on may still be listed.
  for (const child of served.children) if (child.owner === served) forEachIn(child, visit);
}

/** Takes what is in the page now for the server's previous answer. */
export function snapshot(node: Node): Served {
  const served = read(node);
  forEachIn(served, (each) => {
    each.original = true;
    records.set(each.node, each);
  });
  return served;
}
