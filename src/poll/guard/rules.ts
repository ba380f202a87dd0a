// The rules of "Controls in use" in docs/polling.md. The fourth, what waits, is in holds.ts.

import type { Plan } from '../match/plan.js';
import { nameOf } from '../snapshot/features.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { fateOf, type Fate } from './fate.js';
import { fieldsIn, fieldsTiedOutside, formOf, hiddenValuesIn, scopeOf } from './forms.js';
import type { Holds } from './holds.js';
import { leadingRowOf } from './identity.js';
import { isRecordInAnswer } from './presence-in-answer.js';

export class Rules {
  #plan: Plan;
  #holds: Holds;

  constructor(plan: Plan, holds: Holds) {
    this.#plan = plan;
    this.#holds = holds;
  }

  /** Rule 1. Returns the element for whose sake something waits. */
  inputIsNeverRedirected(
    control: Snapshot,
    { otherRecord, isRedirected }: Fate,
  ): Snapshot | undefined {
    const { place } = this.#plan;
    if (!otherRecord && !isRedirected) return undefined;
    const form = formOf(control, place);
    if (otherRecord) this.#holds.holdList(otherRecord.parent!, otherRecord);
    else this.#holds.holdElement(control.parent === place ? control : control.parent!);
    // With the attribute `form`, the control need not be inside it.
    if (form) this.#holds.holdElement(form);
    return otherRecord ?? form ?? control;
  }

  /**
   * Rule 1 for input that is yet to come. If the timer holds a formset's rows but not their hidden
   * ids, then `form-0-note` must stay with its record for good. Returns a field that would not.
   */
  fieldsStayWithHiddenIds(): Snapshot | undefined {
    const renumberedField = fieldsTiedOutside(this.#plan.place).find((field) => {
      const { target, otherRecord } = fateOf(field, this.#plan);
      return otherRecord ?? (!target || nameOf(target) !== nameOf(field));
    });
    if (renumberedField) this.#holds.holdElement(this.#plan.place);
    return renumberedField;
  }

  /** Rule 2. `isBeingSent` if the focus or a press is in its row or form. Returns the same as rule 1. */
  inputGoesOnlyWithItsRecord(
    control: Snapshot,
    removed: Snapshot,
    isBeingSent: boolean,
  ): Snapshot | undefined {
    if (isRecordInAnswer(control, removed, this.#plan) !== 'no') {
      this.#holds.holdList(removed.parent!, removed);
      return removed;
    }
    if (isBeingSent) this.#keepRow(removed);
    return undefined;
  }

  /** Rule 3. Returns whether the control has to lose the focus. */
  focusIsNeverRedirected(control: Snapshot, hasCaret: boolean): boolean {
    const { target, removed, otherRecord, isRedirected } = fateOf(control, this.#plan);
    const isGoing =
      removed &&
      hasCaret &&
      !otherRecord &&
      isRecordInAnswer(control, removed, this.#plan) !== 'yes';
    // The second of a record's two rows cannot stay without the first.
    if (isGoing && !this.#plan.becomes.has(leadingRowOf(removed)!)) this.#keepRow(removed);
    return Boolean(otherRecord ?? isRedirected) && !(target && leadsToSamePlace(control, target));
  }

  /** A click needs its control to stay under the pointer, so its form waits, and no row round it moves. */
  pressIsNotDisturbed(control: Snapshot): void {
    const { place } = this.#plan;
    this.inputIsNeverRedirected(control, fateOf(control, this.#plan));
    const form = scopeOf(control, place, place);
    if (form) this.#holds.holdElement(form);
    for (const parent of ancestorsOf(control.parent, place.parent)) this.#holds.holdOrder(parent);
  }

  /** A row stays by itself, unless the rest of its form would then no longer agree with it. */
  #keepRow(row: Snapshot): void {
    const { place, becomes } = this.#plan;
    const form = scopeOf(row.parent!, place, place);
    const freshForm = form && becomes.get(form);
    const names = new Set(fieldsIn(row).map(nameOf));
    const disagrees =
      freshForm &&
      (hiddenValuesIn(form) !== hiddenValuesIn(freshForm) ||
        fieldsIn(freshForm).some((field) => names.has(nameOf(field))));
    if (disagrees) return this.#holds.holdElement(form);
    this.#holds.staying.add(row);
    const lead = leadingRowOf(row);
    if (lead && !becomes.has(lead)) this.#holds.staying.add(lead);
  }
}

/** Such a link or frame cannot act on another record, whichever row it is in. */
function leadsToSamePlace(old: Snapshot, fresh: Snapshot): boolean {
  const addressOf = ({ attributes }: Snapshot): string =>
    attributes.get('href') ?? attributes.get('src') ?? '';
  return (
    /^(?!#|javascript:)./.test(addressOf(old)) &&
    addressOf(old) === addressOf(fresh) &&
    old.hash === fresh.hash
  );
}
