// A record of markup as the server sent it. Answers are compared with this, never with the page, so
// what the user and scripts have done there is no difference to undo.

import { plain } from '../../core/dom/plain.js';

export const KEEP = 'data-poll-keep';

export interface Served {
  node: Node;
  /** A node can be changed only into one of the same type. */
  type: string;
  /** That of a text or a comment. */
  text: string | null;
  id: string | undefined;
  attributes: ReadonlyMap<string, string>;
  /** Empty while `unread`. */
  children: Served[];
  /** A plain row is known by its markup, and most are never looked into. */
  unread: boolean;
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

/** React writes this comment between two texts, but only on a server. */
const TEXT_SEPARATOR = ' ';

export function isAnchor({ nodeType, nodeValue }: Node): boolean {
  return nodeType === Node.COMMENT_NODE ? ANCHOR.test(nodeValue!) : nodeValue === '';
}

/** 52 bits, from two independent lanes. */
function hashOf(text: string, parts: Served[] = []): number {
  let low = 1;
  let high = 2;
  for (let index = 0; index < text.length + parts.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : parts[index - text.length]!.hash;
    low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
    high = Math.imul(high ^ (high >>> 13) ^ code ^ (code / 2 ** 32), 0x297a2d39);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

export const isField = ({ type, attributes }: Served): boolean =>
  /^(input(?! hidden)|textarea|select) /.test(type) ||
  attributes.has('contenteditable') ||
  (attributes.has('name') && /^\w+-/.test(type));

function typeOf(element: Element, attributes: Served['attributes']): string {
  const { localName } = element;
  const get = (name: string): string => attributes.get(name) ?? '';
  const kind = localName === 'input' ? `input ${get('type').toLowerCase()}` : localName;
  // A gate stamps a template again only if it is a new one.
  if (kind === 'template') return `template ${get('id')} ${element.innerHTML}`;
  if (get('id')) return `${kind} #${get('id')}`;
  if (attributes.has(KEEP)) return `${kind} ${KEEP}`;
  if (kind === 'option') return `option ${(element as HTMLOptionElement).value}`;
  if (kind === 'source') return `source ${get('src')}`;
  if (/ (checkbox|radio)/.test(kind)) return `${kind} ${get('name')} ${get('value')}`;
  return `${kind} ${/^(input|textarea|select)/.test(kind) ? get('name') : ''}`;
}

/** Most nodes have none, and a map for each would double the time. */
const NO_ATTRIBUTES: Served['attributes'] = new Map();

function attributesOf(element: Element): Served['attributes'] {
  if (!element.hasAttributes()) return NO_ATTRIBUTES;
  return new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]));
}

function readContent(served: Served, parent: Node): void {
  for (let node = parent.firstChild; node; node = plain(node).nextSibling) {
    const child = read(node);
    if (child.text !== null && isAnchor(node)) served.anchored = true;
    else if (
      child.attributes.has('shadowrootmode') &&
      'content' in node &&
      served.type[0] !== '#'
    ) {
      served.declaration = node as HTMLTemplateElement;
      served.shadow = read(served.declaration.content);
    } else if (child.type !== '#comment' || child.text !== TEXT_SEPARATOR) {
      served.children.push(child);
      served.fields |= child.fields;
      child.owner = served;
    }
  }
}

/** Gives a record its children, if that was put off. */
export function open(served: Served): Served {
  if (served.unread && !served.attributes.has(KEEP)) readContent(served, served.node);
  served.unread = false;
  return served;
}

/** Ids and fields, which must be known without looking. */
const NOT_PLAIN = / (id|name|contenteditable)=|<(input|textarea|select)/;

/** Records a node and all that it holds, as it is now. */
function read(node: Node): Served {
  const element = plain(node as Element);
  const isElement = element.nodeType === Node.ELEMENT_NODE;
  const attributes = isElement ? attributesOf(element) : NO_ATTRIBUTES;
  const type = isElement ? typeOf(element, attributes) : element.nodeName;
  const text = isElement ? null : element.nodeValue;
  const served: Served = {
    node,
    type,
    text,
    id: attributes.get('id') || undefined,
    attributes,
    children: [],
    hash: 0,
    fields: 0,
    anchored: false,
    unread: false,
    owner: undefined,
  };
  const row = /^(tr|li) /.test(type) && element.outerHTML;
  if (row && !NOT_PLAIN.test(row.slice(row.indexOf('>')))) {
    return Object.assign(served, { hash: hashOf(row), unread: true });
  }
  let own = text === null ? type : type + text;
  if (text === null && !attributes.has(KEEP)) {
    readContent(served, element);
    if (served.shadow) own += served.shadow.hash;
    for (const [name, value] of attributes) own += `\0${name}=${value}`;
    if (isField(served)) {
      served.fields |= 1 << (hashOf(attributes.get('name')?.replace(/\d/g, '') ?? '') % 31);
    }
  }
  served.hash = hashOf(own, served.children);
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
    open(each).original = true;
    if (each.text === null) records.set(each.node, each);
  });
  return served;
}
