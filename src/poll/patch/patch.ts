// Applies the difference between two answers to the page, and brings the record up to date.

import { activeElement } from '../../core/dom/active-element.js';
import { plain } from '../../core/dom/plain.js';
import { pathOf, remove } from '../../core/dom/tree.js';
import { holderOf, longestRise, put } from './arrange.js';
import { fieldBeingEdited, findEntries, settleField } from './fields.js';
import type { Loan } from './frameworks.js';
import { attachDeclaredRoot, changeAttributes, changeText } from './node-changes.js';
import { Pairing } from './rows.js';
import { findRewritten } from './script-changes.js';
import { KEEP, open, records, snapshot, type Served } from './served.js';
import { findSurvivors } from './ids.js';

/** Why a part of an answer was not applied. */
export type Obstacle = 'editing' | 'unsure' | 'framework';

/** A node that is known by its id, and the marker in new markup where it must go. */
type Arrival = [old: Served, fresh: Served, marker: Node];

const isBlank = ({ text }: Served): boolean => text?.trim() === '';

export class Patch {
  readonly obstacles = new Set<Obstacle>();
  #loan: Loan;
  #touched: Set<Node>;
  #survivors: Map<unknown, Served>;
  /** The nodes that hold an entry, and those that hold the field that is being edited. */
  #holders: Set<Node>;
  #editing: Set<Node>;
  /** The nodes round the selection or the focus, which others move round. */
  #inUse: Set<Node>;
  /** Nodes go last, so that those inside them that stay can be moved out whole. */
  #removals: [node: Node, owner: Served][] = [];
  #afterwards: (() => void)[] = [];

  /** `place` is the record of the element whose children become those of `answer`. */
  constructor(place: Served, answer: Served, loan: Loan, editedElements: Set<Element>) {
    const element = place.node as Element;
    const document = element.ownerDocument;
    const focused = activeElement(document) as HTMLElement | null;
    const selection = document.getSelection();
    const edited = fieldBeingEdited(document);
    const entries = findEntries(element, editedElements);
    const used = edited ? [...entries, edited] : entries;
    const ticked = entries.filter((entry) => entry.matches('[type=radio]:checked'));
    this.#loan = loan;
    this.#touched = new Set(entries);
    this.#survivors = findSurvivors(place, answer, used);
    this.#holders = new Set(used.flatMap((entry) => this.#carriers(entry)));
    this.#editing = new Set(this.#carriers(edited));
    this.#inUse = new Set(
      pathOf(selection?.type === 'Range' && !edited ? selection.anchorNode : focused),
    );

    this.#settle(place);
    this.#patchChildren(place, answer);
    this.#removeAll();
    this.#afterwards.forEach((action) => action());
    // The server's choice in a group of radio buttons would take the place of the user's.
    for (const radio of ticked) (radio as HTMLInputElement).checked = true;
    if (focused?.isConnected && activeElement(document) !== focused) {
      focused.focus({ preventScroll: true });
    }
  }

  /** The nodes round an entry that would take it along: those inside the nearest that has its own id. */
  #carriers(entry: Element | undefined): Node[] {
    const path = pathOf(entry);
    const end = path.findIndex(
      (node) => this.#survivors.get(records.get(node)?.type)?.node === node,
    );
    return end < 0 ? path : path.slice(0, end);
  }

  #settle({ node }: Served): void {
    const settle = settleField(node, this.#touched.has(node));
    if (settle) this.#afterwards.push(settle);
  }

  /** Has the next answer look at this part again, even if the server sends the same. */
  #hold(served: Served | undefined, obstacle: Obstacle): void {
    this.obstacles.add(obstacle);
    for (; served; served = served.owner) served.hash = NaN;
  }

  #patchNode(old: Served, fresh: Served): void {
    if (old.hash === fresh.hash) return;
    old.hash = fresh.hash;
    const element = plain(old.node as HTMLElement);
    if (fresh.text !== null) return changeText(old.node as Text, (old.text = fresh.text));
    if (element.hasAttribute(KEEP) || fresh.attributes.has(KEEP)) return;

    this.#settle(old);
    try {
      changeAttributes(old, fresh);
    } catch {
      return this.#replace(old, fresh);
    }
    old.attributes = fresh.attributes;
    old.fields = fresh.fields;
    old.type = fresh.type;
    if (!(element.isContentEditable && this.#touched.has(old.node)))
      this.#patchChildren(old, open(fresh));
    if (!fresh.shadow) return;
    const root =
      old.shadow?.node ??
      element.shadowRoot ??
      attachDeclaredRoot(old.node as Element, fresh.declaration!);
    if (!root?.isConnected) return;
    old.shadow = Object.assign(old.shadow ?? snapshot(root), { owner: old });
    this.#patchChildren(old.shadow, fresh.shadow);
  }

  #replace(old: Served, fresh: Served): void {
    const owner = old.owner!;
    if (this.#holders.has(old.node)) return this.#hold(old, 'editing');
    const arrivals: Arrival[] = [];
    this.#loan.borrow(owner);
    owner.children[owner.children.indexOf(old)] = this.#import(fresh, owner, arrivals);
    put(fresh.node, plain(old.node).parentNode!, old.node);
    this.#removals.push([old.node, owner]);
    this.#receive(arrivals);
  }

  #patchChildren(parent: Served, answer: Served): void {
    parent.children = parent.children.filter(({ owner }) => owner === parent);
    const old = parent.children;
    const { pairs, unsure } = new Pairing(parent, answer.children, this.#survivors, this.#holders);
    const successors = new Map([...pairs].map(([fresh, was]) => [was, fresh]));
    const { lost, standIns } = findRewritten(
      parent,
      (was) => was.hash !== successors.get(was)?.hash,
    );
    for (const was of lost) pairs.delete(successors.get(was)!);

    const ranks = new Map(old.map((child, rank) => [child, rank]));
    const kept = answer.children.flatMap((fresh) => pairs.get(fresh) ?? []);
    const here = kept.filter((child) => ranks.has(child));
    const pivot = here.find(({ node }) => this.#inUse.has(node));
    const unmoved = longestRise(here, (child) => ranks.get(child)!, pivot);
    const comings = answer.children.filter((fresh) => !unmoved.has(pairs.get(fresh)!));
    const goings = old.filter((child) => !successors.has(child) && !this.#survives(child));
    const changes = [...comings, ...goings];

    const isAnchored = parent.original && parent.anchored;
    const obstacle =
      unsure || standIns.some((node) => this.#holders.has(node))
        ? 'unsure'
        : isAnchored && !changes.every(isBlank) && 'framework';
    if (obstacle) {
      for (const [fresh, was] of pairs) {
        if (ranks.has(was) && was.id && !lost.has(was)) this.#patchNode(was, fresh);
      }
      return this.#hold(parent, obstacle);
    }

    if (changes.length && !isAnchored) {
      this.#loan.borrow(parent);
      const waiting = goings.find(({ node }) => this.#editing.has(node));
      const gone = goings.filter((going) => going !== waiting).map(({ node }) => node);
      for (const node of [...gone, ...standIns]) this.#removals.push([node, parent]);
      this.#rearrange(parent, answer, pairs, unmoved, waiting);
    }
    for (const [fresh, was] of pairs) this.#patchNode(was, fresh);
    // A player reads its sources only once.
    if (changes.some(({ type }) => /^source /.test(type))) {
      this.#afterwards.push(() => (parent.node as HTMLMediaElement).load?.());
    }
  }

  #survives(child: Served): boolean {
    return this.#survivors.get(child.type) === child;
  }

  /** Inserts and moves children. `waiting` is one that the answer lacks, but that must stay for now. */
  #rearrange(
    parent: Served,
    answer: Served,
    pairs: Map<Served, Served>,
    unmoved: Set<Served>,
    waiting?: Served,
  ): void {
    const old = parent.children;
    const arrivals: Arrival[] = [];
    const children = answer.children.map(
      (fresh) => pairs.get(fresh) ?? this.#import(fresh, parent, arrivals),
    );
    const placed = new Set(children);
    let pending: Node[] = [];
    const flush = (before: Node | null): void => {
      for (const node of pending) put(node, parent.node, before);
      pending = [];
    };
    children.forEach((child, index) => {
      const isNew = child.node === answer.children[index]!.node;
      const place =
        isNew || child.owner !== parent ? child.node : holderOf(child.node, parent.node);
      if (child.owner !== parent) this.#loan.borrow(child.owner!);
      child.owner = parent;
      if (!place) return;
      if (unmoved.has(child)) flush(place);
      else pending.push(place);
    });
    flush(null);
    if (waiting) {
      const previous = old
        .slice(0, old.indexOf(waiting))
        .reverse()
        .find((child) => unmoved.has(child));
      children.splice(children.indexOf(previous!) + 1, 0, waiting);
      this.#hold(parent, 'editing');
    }
    // One that goes elsewhere stays on the record until it is fetched from there.
    parent.children = [
      ...children,
      ...old.filter(
        (child) => this.#survives(child) && !placed.has(child) && child.node.isConnected,
      ),
    ];
    this.#receive(arrivals);
  }

  #import(fresh: Served, owner: Served, arrivals: Arrival[]): Served {
    // A shadow root that is attached in the answer's own document never upgrades its elements.
    plain(owner.node).ownerDocument!.adoptNode(fresh.node);
    return this.#adopt(fresh, owner, arrivals);
  }

  /** Makes the record of an answer's node that goes into the page. The answer's own stays as it is. */
  #adopt(fresh: Served, owner: Served, arrivals: Arrival[]): Served {
    const served: Served = { ...open(fresh), owner };
    const root = fresh.shadow && attachDeclaredRoot(fresh.node as Element, fresh.declaration!);
    if (root) {
      root.append(fresh.shadow!.node);
      fresh.declaration!.remove();
    }
    served.shadow = root && this.#adopt({ ...fresh.shadow!, node: root }, served, arrivals);
    served.children = fresh.children.map((child) => {
      const survivor = this.#survivors.get(child.type);
      if (!survivor?.node.isConnected) return this.#adopt(child, served, arrivals);
      const marker = new Comment();
      plain(child.node as Element).replaceWith(marker);
      arrivals.push([survivor, child, marker]);
      this.#loan.borrow(survivor.owner!);
      survivor.owner = served;
      return survivor;
    });
    records.set(served.node, served);
    return served;
  }

  #receive(arrivals: Arrival[]): void {
    for (const [old, , marker] of arrivals) {
      put(old.node, marker.parentNode!, marker);
      remove(marker);
    }
    for (const [old, fresh] of arrivals) this.#patchNode(old, fresh);
  }

  #removeAll(): void {
    for (const [node, owner] of this.#removals) {
      // An entry is still in it if the list that it was to go to is waiting.
      const isAwaited =
        this.obstacles.has('unsure') &&
        !this.#holders.has(node) &&
        [...this.#touched].some((entry) => plain(node).contains(entry));
      if (!isAwaited) this.#loan.remove(node);
      else if (records.has(node)) {
        owner.children.push(records.get(node)!);
        this.#hold(owner, 'unsure');
      }
    }
  }
}
