// A record of markup as the server sent it. Answers are compared with this, never with the page, so
// what the user and scripts have done there is no difference to undo.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { isMarker } from './markers.js';

export const KEEP = 'data-poll-keep';

export interface Served {
  node: Node;
  /** The name of an element, or `#text`, `#comment` or `#document-fragment`. */
  tag: string;
  /** Only for comparing: a node can be changed into another if these are equal. */
  signature: string;
  /** That of a text or a comment. */
  text: string | null;
  id: string | undefined;
  attributes: ReadonlyMap<string, string>;
  /** Empty while `unread`. */
  children: Served[];
  /** A row of a list or table is known by its markup, and most are never looked into. */
  unread: boolean;
  parent?: Served | undefined;
  /** Its shadow root, or in an answer the content of the template that declares one. */
  shadow?: Served | undefined;
  declaration?: HTMLTemplateElement;
  /** The same for equal markup. NaN if the next answer must look inside, whatever it says. */
  hash: number;
  /** One bit for each name of a field that it is or holds, so 0 if there are none. */
  fields: number;
  /** It was in the page before any answer, so a framework may have made it. */
  original?: boolean;
  /** The frameworks' markers among its children. They are not in `children`. */
  markers?: Node[];
  /** The kinds and the keys that several of its children have ever had at once. */
  repeated?: Set<unknown>;
}

/** The record of each element in the page. A timer inside another's content shares its records. */
export const records = new WeakMap<Node, Served>();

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

export const isListItem = ({ tag }: Served): boolean => tag === 'li' || tag === 'tr';

export const inputType = ({ tag, attributes }: Served): string | undefined =>
  tag === 'input' ? attributes.get('type')?.toLowerCase() : undefined;

export const isBox = (served: Served): boolean => /checkbox|radio/.test(inputType(served)!);

export const isField = (served: Served): boolean =>
  /^(input|textarea|select)$/.test(served.tag)
    ? inputType(served) !== 'hidden'
    : served.attributes.has('contenteditable') ||
      (served.attributes.has('name') && served.tag.includes('-'));

/** Some forms number their fields by position, as in `form-0-note`. */
export const nameWithoutNumber = ({ attributes }: Served): string =>
  attributes.get('name')?.replace(/\d/g, '') ?? '';

function signatureOf(served: Served): string {
  const { node, tag, id, attributes } = served;
  const kind = tag + (inputType(served) ?? '');
  // A gate stamps a template again only if it is a new one.
  if (tag === 'template') return `${kind} ${id} ${(node as Element).innerHTML}`;
  if (id) return `${kind}#${id}`;
  if (attributes.has(KEEP)) return `${kind} ${KEEP}`;
  if (tag === 'option') return `${kind} ${(node as HTMLOptionElement).value}`;
  if (tag === 'source') return `${kind} ${attributes.get('src')}`;
  if (!/^(input|textarea|select)$/.test(tag)) return kind;
  return `${kind} ${attributes.get('name')} ${isBox(served) && attributes.get('value')}`;
}

/** Most nodes have none, and a map for each would double the time. */
const NO_ATTRIBUTES: Served['attributes'] = new Map();

function readContent(served: Served): void {
  for (let node = unclobbered(served.node).firstChild; node; node = unclobbered(node).nextSibling) {
    const child = read(node);
    if (child.text !== null && isMarker(node)) (served.markers ??= []).push(node);
    else if (child.attributes.has('shadowrootmode') && 'content' in node && served.tag[0] !== '#') {
      served.declaration = node as HTMLTemplateElement;
      served.shadow = read(served.declaration.content);
    } else if (child.tag !== '#comment' || child.text !== ' ') {
      // The comment that is left out is React's between two texts, which only a server writes.
      served.children.push(child);
      served.fields |= child.fields;
      child.parent = served;
    }
  }
}

/** Gives a record its children, if that was put off. */
export function open(served: Served): Served {
  if (served.unread && !served.attributes.has(KEEP)) readContent(served);
  served.unread = false;
  return served;
}

/** Records a node and all that it holds, as it is now. */
function read(node: Node): Served {
  const element = unclobbered(node as Element);
  const attributes = element.hasAttributes?.()
    ? new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]))
    : NO_ATTRIBUTES;
  const served: Served = {
    node,
    tag: element.localName ?? element.nodeName,
    signature: '',
    text: element.nodeValue,
    id: attributes.get('id') || undefined,
    attributes,
    children: [],
    unread: false,
    parent: undefined,
    hash: 0,
    fields: 0,
  };
  let own = (served.signature = signatureOf(served)) + (served.text ?? '');
  const markup = isListItem(served) && element.outerHTML;
  // The ids in a row must be known without looking.
  if (markup && !markup.includes(' id=', markup.indexOf('>'))) {
    const fields = Number(/<(input|textarea|select)| (name|contenteditable)=/.test(markup));
    return Object.assign(served, { hash: hashOf(markup), fields, unread: true });
  }
  if (served.text === null && !attributes.has(KEEP)) {
    readContent(served);
    own += served.shadow?.hash;
    for (const [name, value] of attributes) own += `\0${name}=${value}`;
    if (isField(served)) served.fields |= 1 << (hashOf(nameWithoutNumber(served)) % 31);
  }
  served.hash = hashOf(own, served.children);
  return served;
}

/** Records the children of an answer's part, whatever the part itself is. */
export function readChildren(part: ParentNode): Served {
  const fragment = part.ownerDocument!.createDocumentFragment();
  for (let child; (child = unclobbered(part).firstChild);) fragment.append(child);
  return read(fragment);
}

/** Visits a record and all below it. `visit` returns true to skip what is below a record. */
export function forEachIn(served: Served, visit: (served: Served) => unknown): void {
  if (visit(served) === true) return;
  // A child that has moved on may still be listed.
  for (const child of served.children) if (child.parent === served) forEachIn(child, visit);
}

/** A record and those round it, from the inside out. */
export const lineOf = (served: Served | undefined): Served[] =>
  served ? [served, ...lineOf(served.parent)] : [];

/** Takes what is in the page now for the server's previous answer. `amend` may correct each record. */
export function snapshot(node: Node, amend?: (served: Served) => void): Served {
  const served = read(node);
  forEachIn(served, (each) => {
    open(each).original = true;
    amend?.(each);
    if (each.text === null) records.set(each.node, each);
  });
  return served;
}
