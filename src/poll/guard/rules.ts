// What is done for a control whose outcome breaks a rule. The rules themselves are in names.ts,
// destination.ts, identity.ts and staying.ts.

import type { Plan } from '../match/plan.js';
import { isField, nameOf } from '../snapshot/features.js';
import { isUnchanged } from '../snapshot/mounted.js';
import { countsAsRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { unsureOf, type Cause } from './warnings.js';
import { outcomeOf, type Outcome } from './outcome.js';
import { fieldsTiedOutside, formElementOf, formOf } from './submission/forms.js';
import type { Holds } from './holds.js';
import { leadingRowOf } from './record/same-record.js';
import { isRecordInAnswer } from './record/in-answer.js';
import { keepRow } from './staying.js';

export class Rules {
  #plan: Plan;
  #holds: Holds;

  constructor(plan: Plan, holds: Holds) {
    this.#plan = plan;
    this.#holds = holds;
  }

  inputIsNeverRedirected(
    control: Snapshot,
    { otherRecord, redirection }: Outcome,
  ): Cause | undefined {
    const { place, becomes } = this.#plan;
    if (!otherRecord && !redirection) return undefined;
    const form = formElementOf(control, place);
    if (otherRecord) this.#holds.holdList(otherRecord.parent!, otherRecord);
    else this.#holds.holdElement(control.parent === place ? control : control.parent!);
    // With the attribute `form`, the control need not be inside it.
    if (form) this.#holds.holdElement(form);
    const lacksId =
      otherRecord && !otherRecord.id && !isUnchanged(otherRecord, becomes.get(otherRecord));
    if (!redirection || lacksId) return unsureOf(otherRecord!);
    return [redirection, ((redirection === 'destination' && form) || control).node];
  }

  /**
   * The same for input that is yet to come. If the timer holds a formset's rows but not their hidden
   * ids, then `form-0-note` must stay with its record for good.
   */
  fieldsStayWithHiddenIds(): Cause | undefined {
    const renumberedField = fieldsTiedOutside(this.#plan.place).find((field) => {
      const { target, otherRecord } = outcomeOf(field, this.#plan);
      return otherRecord ?? (!target || nameOf(target) !== nameOf(field));
    });
    if (renumberedField) this.#holds.holdElement(this.#plan.place);
    return renumberedField && ['outside', renumberedField.node];
  }

  /** `isBeingSent` if the focus or a press is in its row or form. */
  inputGoesOnlyWithItsRecord(
    control: Snapshot,
    removed: Snapshot,
    isBeingSent: boolean,
  ): Cause | undefined {
    const found = isRecordInAnswer(control, removed, this.#plan);
    if (found === 'yes' || found === 'unknown') {
      this.#holds.holdList(removed.parent!, removed);
      return countsAsRow(removed, this.#plan.place) && !isField(removed)
        ? unsureOf(removed)
        : ['removed', control.node];
    }
    if (isBeingSent || found === 'replaced') keepRow(control, removed, this.#plan, this.#holds);
    return undefined;
  }

  /** Returns whether the control has to lose the focus. */
  focusIsNeverRedirected(control: Snapshot, hasCaret: boolean): boolean {
    const { target, removed, otherRecord, redirection } = outcomeOf(control, this.#plan);
    const isGoing =
      removed &&
      hasCaret &&
      !otherRecord &&
      isRecordInAnswer(control, removed, this.#plan) !== 'yes';
    // The second of a record's two rows cannot stay without the first.
    if (isGoing && !this.#plan.becomes.has(leadingRowOf(removed)!))
      keepRow(control, removed, this.#plan, this.#holds);
    return Boolean(otherRecord ?? redirection) && !(target && leadsToSamePlace(control, target));
  }

  /** A click needs its control to stay under the pointer, so its form waits, and no row round it moves. */
  pressIsNotDisturbed(control: Snapshot): void {
    const { place } = this.#plan;
    this.inputIsNeverRedirected(control, outcomeOf(control, this.#plan));
    const form = formOf(control, place, place);
    if (form) this.#holds.holdElement(form.scope);
    for (const parent of ancestorsOf(control.parent, place.parent)) this.#holds.holdOrder(parent);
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
