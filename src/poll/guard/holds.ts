// What waits is as small as it can be. That is the form, or else the list.
//
//   <h2>2 jobs</h2><ul>…</ul>  →  <h2>3 jobs</h2><ul>…</ul>    the list waits, and the heading goes on

import { listOf, type Plan } from '../match/plan.js';
import { isUnchanged } from '../snapshot/mounted.js';
import { isRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { leadingRowOf } from './record/same-record.js';
import { clashes } from './submission/form-changes.js';
import { formElementOf, formOf, hasTies } from './submission/forms.js';

/** Below an unchanged element, the plan has no entries. */
const isKept = (old: Snapshot, { becomes }: Plan): boolean =>
  becomes.has(old) || ancestorsOf(old).some((each) => isUnchanged(each, becomes.get(each)));

/** The parts of a plan that are not carried out. */
export class Holds {
  /** Nothing in these changes. */
  readonly frozen = new Set<Snapshot>();
  /** No child of these comes, goes or moves. */
  readonly fixedLists = new Set<Snapshot>();
  /** These stay in their lists, although the answer no longer has them. */
  readonly staying = new Set<Snapshot>();
  readonly plan: Plan;
  #formsInUse: Set<Snapshot | undefined>;

  /** A form that is in use changes whole or not at all, so that its fields and hidden values agree. */
  constructor(plan: Plan, formsInUse: Set<Snapshot | undefined>) {
    this.plan = plan;
    this.#formsInUse = formsInUse;
  }

  get size(): number {
    return this.frozen.size + this.fixedLists.size + this.staying.size;
  }

  holdElement(element: Snapshot): void {
    const { place, answer, becomes } = this.plan;
    const form = this.#formAround(element);
    // What is tied to a form by `form=` may stand anywhere.
    const isSpread = form && (hasTies(form, place) || hasTies(form, answer));
    const held = isSpread ? place : (form ?? element);
    if (held !== place && isUnchanged(held, becomes.get(held))) return;
    this.frozen.add(held);
    if (!becomes.has(held)) this.holdList(held.parent!, held);
  }

  /** `cause` is the child that makes it wait. What stands beside the rows goes on. */
  holdList(parent: Snapshot, cause?: Snapshot): void {
    const { becomes } = this.plan;
    const form = this.#formAround(parent);
    if (form) return this.holdElement(form);
    if (!becomes.has(parent)) return this.holdList(parent.parent!, parent);
    if (this.fixedLists.has(parent) && this.frozen.has(cause!)) return;
    this.fixedLists.add(parent);
    if (cause) this.frozen.add(cause);
    // A lone element, such as a form beside a table, makes no sibling wait.
    const isListOfRows =
      !cause ||
      parent.children.some((child) => child.tag === cause.tag && this.#isOrBecomesRow(child));
    for (const child of isListOfRows ? parent.children : []) {
      if (!this.#standsBesideRows(child, cause)) this.frozen.add(child);
    }
  }

  /** Keeps a row that the answer no longer has, with the heading above it and a form that it is tied to. */
  keepRow(control: Snapshot, row: Snapshot): void {
    const plan = this.plan;
    const { place, becomes } = plan;
    const form = formOf(control, place, place);
    if (form && clashes(control, row, form, plan)) return this.holdElement(form.scope);
    const lead = leadingRowOf(row);
    // The plan uses that heading for another record.
    if (lead && becomes.has(lead) && !isUnchanged(lead, becomes.get(lead)))
      return this.holdList(row.parent!, row);
    for (const part of [row, lead, formElementOf(control, place)]) {
      const outermostRemoved = ancestorsOf(part, place).findLast((each) => !isKept(each, plan));
      if (outermostRemoved) this.staying.add(outermostRemoved);
    }
  }

  /** Keeps a list's children where they are, but lets them change. */
  holdOrder(parent: Snapshot): void {
    if (!listOf(this.plan, parent)?.isRearranged) return;
    const form = this.#formAround(parent);
    if (form) this.holdElement(form);
    else this.fixedLists.add(parent);
  }

  /** A node cannot move between a list that waits and one that does not, so then both wait. */
  extendToMoves(): void {
    const { moves, becomes } = this.plan;
    for (let size = 0; size < this.size;) {
      size = this.size;
      for (const [node, to] of moves) {
        const from = ancestorsOf(node.parent).find((each) => becomes.has(each))!;
        if (this.#waits(from) !== this.#waits(to))
          for (const list of [from, to]) this.holdOrder(list);
        if (this.#waits(to)) this.frozen.add(node);
      }
    }
  }

  #isOrBecomesRow(child: Snapshot): boolean {
    return isRow(child) || isRow(this.plan.becomes.get(child) ?? child);
  }

  /** Such as a heading, or a counter with an id among rows that have none. */
  #standsBesideRows(child: Snapshot, cause: Snapshot | undefined): boolean {
    if (child.text !== null) return false;
    if (!child.id || cause?.id) return !this.#isOrBecomesRow(child);
    // A table row with an id may be the first of the two rows of the record that waits.
    return !cause || child.tag !== 'tr';
  }

  #waits(list: Snapshot): boolean {
    return this.fixedLists.has(list) || ancestorsOf(list).some((each) => this.frozen.has(each));
  }

  #formAround(element: Snapshot): Snapshot | undefined {
    return ancestorsOf(element).find((each) => this.#formsInUse.has(each));
  }
}
