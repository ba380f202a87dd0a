// Markup as the server sent it. An answer is compared with a snapshot of the previous one, never
// with the page. So what the user and scripts have done in the page is no difference to undo.

import { OWN_VIDEO, STAMP_END, STAMP_START } from '../../core/dom/additions.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { hashOf } from './hash.js';
import { isMarker } from './markers.js';

export const KEEP = 'data-poll-keep';

/** These are dropped from an answer, so they are no difference between it and the page. */
const SCRIPTS = /<((?:no)?script)\b[^]*?<\/\1>/g;

/** Most nodes have none, and a map for each would double the time. */
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

export class Snapshot {
  /** In the page, or in the parsed answer. */
  node: Node;
  parent: Snapshot | undefined;
  /** The name of an element, or `#text`, `#comment` or `#document-fragment`. */
  readonly tag: string;
  /** That of a text or a comment. */
  text: string | null;
  attributes: ReadonlyMap<string, string>;
  /** Only for comparing: one node can be changed into another if these are equal. */
  signature: string;
  /** The same for equal markup. */
  hash: number;
  /** Its shadow root, or in an answer the content of the template that declares one. */
  shadow: Snapshot | undefined;
  shadowTemplate: HTMLTemplateElement | undefined;
  /** The frameworks' markers among its child nodes. They are not in `children`. */
  markers: Node[] | undefined;
  /** Read when they are first needed. Most rows are unchanged, and never looked into. */
  readChildren: Snapshot[] | undefined;
  /** It was in the page before any answer, so a framework may have made it. */
  declare isFromPage?: boolean;
  /** Something in it is not as its hash says, so the next answer must look inside. */
  declare isBehind?: boolean;
  /** The kinds and the keys that several of its children have had at once. */
  declare pastRepeats?: Set<string>;

  /** Takes the node as it is now. */
  constructor(node: Node, parent?: Snapshot) {
    const element = unclobbered(node as Element);
    this.node = node;
    this.parent = parent;
    this.tag = element.localName ?? element.nodeName;
    this.text = element.nodeValue;
    this.attributes = element.hasAttributes?.()
      ? new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]))
      : NO_ATTRIBUTES;
    this.signature = signatureOf(this);
    // The ids in a row must be known, and a row with rows in it would be read once for each level.
    const isSimpleRow = isListItem(this) && !element.querySelector('[id],li,tr');
    this.hash = isSimpleRow ? hashOf(element.outerHTML) : this.#hashOfParts();
  }

  get id(): string | undefined {
    return this.attributes.get('id') || undefined;
  }

  get children(): Snapshot[] {
    return (this.readChildren ??=
      this.text === null && !this.attributes.has(KEEP) ? readChildren(this) : []);
  }

  /** The same under another parent, and as yet with the same children. */
  copy(parent: Snapshot): Snapshot {
    return Object.assign(Object.create(Snapshot.prototype) as Snapshot, this, {
      parent,
      shadow: undefined,
    });
  }

  #hashOfParts(): number {
    let own = this.signature + (this.text ?? '');
    const { children } = this;
    if (!this.attributes.has(KEEP)) {
      own += this.shadow?.hash;
      for (const [name, value] of this.attributes) own += `\0${name}=${value}`;
    }
    return hashOf(
      own,
      children.map(({ hash }) => hash),
    );
  }
}

function readChildren(parent: Snapshot): Snapshot[] {
  const children: Snapshot[] = [];
  let isStamped = false;
  for (let node = unclobbered(parent.node).firstChild; node; node = unclobbered(node).nextSibling) {
    const child = new Snapshot(node, parent);
    const comment = child.tag === '#comment' && child.text;
    if (isStamped || comment === STAMP_START) isStamped = comment !== STAMP_END;
    else if (child.attributes.has(OWN_VIDEO)) continue;
    else if (child.text !== null && isMarker(node)) (parent.markers ??= []).push(node);
    else if (child.attributes.has('shadowrootmode') && 'content' in node && parent.tag[0] !== '#') {
      parent.shadowTemplate = node as HTMLTemplateElement;
      parent.shadow = new Snapshot(parent.shadowTemplate.content, parent);
    } else if (child.tag !== '#comment' || child.text !== ' ') {
      // The comment that is left out is React's between two texts, which only a server writes.
      children.push(child);
    }
  }
  return children;
}

/** Equal for two elements whose children are. */
export const contentOf = ({ children }: Snapshot): string =>
  children.map(({ hash }) => hash).join();

export const isListItem = ({ tag }: Snapshot): boolean => tag === 'li' || tag === 'tr';

export const inputType = ({ tag, attributes }: Snapshot): string | undefined =>
  tag === 'input' ? attributes.get('type')?.toLowerCase() : undefined;

export const isBox = (snapshot: Snapshot): boolean => /checkbox|radio/.test(inputType(snapshot)!);

function signatureOf(snapshot: Snapshot): string {
  const { node, tag, id, attributes } = snapshot;
  const kind = tag + (inputType(snapshot) ?? '');
  // A gate stamps a template again only if it is a new one.
  if (tag === 'template')
    return `${kind} ${id} ${(node as Element).innerHTML.replace(SCRIPTS, '')}`;
  if (id) return `${kind}#${id}`;
  if (attributes.has(KEEP)) return `${kind} ${KEEP}`;
  if (tag === 'option') return `${kind} ${(node as HTMLOptionElement).value}`;
  if (tag === 'source') return `${kind} ${attributes.get('src')}`;
  if (!/^(input|textarea|select)$/.test(tag)) return kind;
  return `${kind} ${attributes.get('name')} ${isBox(snapshot) && attributes.get('value')}`;
}

/** A snapshot of the children of an answer's part, whatever the part itself is. */
export function snapshotOfChildren(part: ParentNode): Snapshot {
  const fragment = part.ownerDocument!.createDocumentFragment();
  for (let child; (child = unclobbered(part).firstChild);) fragment.append(child);
  return new Snapshot(fragment);
}

/** Visits a snapshot and all below it. `visit` returns true to skip what is below one. */
export function forEachIn(snapshot: Snapshot, visit: (each: Snapshot) => unknown): void {
  if (visit(snapshot) !== true) for (const child of snapshot.children) forEachIn(child, visit);
}

/** Those that match, of a snapshot and all below it. */
export function filterIn(root: Snapshot, matches: (each: Snapshot) => unknown): Snapshot[] {
  const found: Snapshot[] = [];
  forEachIn(root, (each) => matches(each) && found.push(each));
  return found;
}

/** A snapshot and those around it, from the inside out. It ends before `outside`. */
export function ancestorsOf(snapshot: Snapshot | undefined, outside?: Snapshot): Snapshot[] {
  const ancestors: Snapshot[] = [];
  for (; snapshot && snapshot !== outside; snapshot = snapshot.parent) ancestors.push(snapshot);
  return ancestors;
}
