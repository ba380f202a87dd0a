// Step 2 of an update: holds the plan against the controls that are in use. A control is in use while
// it holds the user's input, has the focus, or is being pressed. For each, the guard asks two questions:
//
//   submission/   would it send the same, to the same place?
//   record/       is each row around it still the same record?
//
// If not, a part of the plan is held back. Nothing else makes content wait, stay or lose the focus.

import { pathOf } from '../../core/dom/tree.js';
import { hasCaret } from '../in-use/input.js';
import { hostOfMoved } from '../in-use/moved.js';
import type { Plan } from '../match/plan.js';
import { isField, nameOf } from '../snapshot/features.js';
import { isFrameworkList, isUnchanged, nearestSnapshot } from '../snapshot/mounted.js';
import { countsAsRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { Holds } from './holds.js';
import { outcomeOf, type ControlOutcome } from './outcome.js';
import { isRecordInAnswer } from './record/in-answer.js';
import { leadingRowOf } from './record/same-record.js';
import { fieldsTiedOutside, formElementOf, formOf } from './submission/forms.js';
import { losesChosenOption } from './submission/submission.js';
import { unsureOf, type Cause } from './warnings.js';

export interface ControlsInUse {
  withInput: Set<Element>;
  focused: Element | null;
  pressed: Element | undefined;
}

export interface GuardResult {
  holds: Holds;
  losesFocus: boolean;
  /** The nodes that hold input, or lie around a control that does. */
  aroundInput: Set<Node>;
  /** Why content waits, if the page's author can mend that. */
  cause: Cause | undefined;
  /** A list that a framework has marked as its own is left alone. */
  sparesFramework: boolean;
  /** Something waits for the user. */
  isStale: boolean;
}

const formAround = (element: Element | null | undefined): Element | null | undefined =>
  (element as Partial<HTMLInputElement> | null)?.form ?? element?.closest('form');

/** Holds back a change that would make a control another record's, or have it send something else. */
function holdChange(
  control: Snapshot,
  { otherRecord, difference }: ControlOutcome,
  holds: Holds,
): Cause | undefined {
  const { place, becomes } = holds.plan;
  if (!otherRecord && !difference) return undefined;
  const form = formElementOf(control, place);
  if (otherRecord) holds.holdList(otherRecord.parent!, otherRecord);
  else holds.holdElement(control.parent === place ? control : control.parent!);
  // With the attribute `form`, the control need not be inside it.
  if (form) holds.holdElement(form);
  const lacksId =
    otherRecord && !otherRecord.id && !isUnchanged(otherRecord, becomes.get(otherRecord));
  if (!difference || lacksId) return unsureOf(otherRecord!);
  const { reason, fields } = difference;
  return [reason, ((reason === 'destination' && form) || control).node, fields];
}

/** Input goes only with its record. `mustStay` keeps its row even then, as while the user is about to send it. */
function protectInput(
  control: Snapshot,
  mustStay: (row: Snapshot) => boolean,
  holds: Holds,
): Cause | undefined {
  const { plan } = holds;
  const outcome = outcomeOf(control, plan);
  const { target, removed } = outcome;
  if (target && losesChosenOption(control, target)) outcome.difference ??= { reason: 'option' };
  const cause = holdChange(control, outcome, holds);
  if (cause || !removed) return cause;
  const found = isRecordInAnswer(control, removed, plan);
  if (found === 'yes' || found === 'unknown') {
    holds.holdList(removed.parent!, removed);
    return countsAsRow(removed, plan.place) && !isField(removed)
      ? unsureOf(removed)
      : ['removed', control.node];
  }
  if (mustStay(removed) || found === 'replaced') holds.keepRow(control, removed);
  return undefined;
}

/**
 * Protects input that is yet to come. If the timer holds a formset's rows but not their hidden ids, then
 * `form-0-note` must stay with its record for good.
 */
function protectNumbering(holds: Holds): Cause | undefined {
  const { plan } = holds;
  const renumbered = fieldsTiedOutside(plan.place).find((field) => {
    const { target, otherRecord } = outcomeOf(field, plan);
    return otherRecord ?? (!target || nameOf(target) !== nameOf(field));
  });
  if (renumbered) holds.holdElement(plan.place);
  return renumbered && ['outside', renumbered.node];
}

/** A click needs its control to stay under the pointer, so its form waits, and no row around it moves. */
function protectPress(control: Snapshot, holds: Holds): void {
  const { place } = holds.plan;
  holdChange(control, outcomeOf(control, holds.plan), holds);
  const form = formOf(control, place, place);
  if (form) holds.holdElement(form.scope);
  for (const parent of ancestorsOf(control.parent, place.parent)) holds.holdOrder(parent);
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

/** The focus holds no change back. Returns whether the control has to lose it instead. */
function protectFocus(control: Snapshot, focused: Element, holds: Holds): boolean {
  const { plan } = holds;
  const { target, removed, otherRecord, difference } = outcomeOf(control, plan);
  const isGoing =
    removed &&
    hasCaret(focused) &&
    !otherRecord &&
    isRecordInAnswer(control, removed, plan) !== 'yes';
  // The second of a record's two rows cannot stay without the first.
  if (isGoing && !plan.becomes.has(leadingRowOf(removed)!)) holds.keepRow(control, removed);
  return Boolean(otherRecord ?? difference) && !(target && leadsToSamePlace(control, target));
}

export function check(plan: Plan, { withInput, focused, pressed }: ControlsInUse): GuardResult {
  const { place, lists } = plan;
  /** Nothing for an element outside the content. */
  function controlOf(element: Element | null | undefined): Snapshot | undefined {
    const control = nearestSnapshot(element);
    return ancestorsOf(control?.parent).includes(place) ? control : undefined;
  }
  const [focusedControl, pressedControl] = [controlOf(focused), controlOf(pressed)];
  const controls = [...withInput].flatMap((element) => controlOf(element) ?? []);
  const holds = new Holds(
    plan,
    new Set(controls.map((control) => formOf(control, place, place)?.scope)),
  );
  const aroundInput = new Set<Node>([...withInput].flatMap(pathOf));
  const aroundUser = new Set<unknown>(
    [focused, pressed].flatMap((each) => [...pathOf(each), formAround(each) ?? []]),
  );

  const causes = [protectNumbering(holds)];
  for (const control of controls) {
    const isBeingSent = (row: Snapshot): boolean =>
      aroundUser.has(row.node) || aroundUser.has(formAround(control.node as Element));
    causes.push(protectInput(control, isBeingSent, holds));
  }
  // Input that a script has moved into a row would go with that row, and nothing would bring its form back.
  for (const host of new Set([...withInput].map((field) => hostOfMoved(field, place))))
    if (host && host !== place) causes.push(protectInput(host, () => true, holds));
  // A script may have put a field of its own in the place of the server's text.
  for (const { parent, standIns } of lists.values()) {
    const standIn = standIns.find((node) => aroundInput.has(node));
    if (standIn) holds.holdList(parent);
    causes.push(standIn && ['script', standIn]);
  }
  if (pressedControl) protectPress(pressedControl, holds);
  const isFocusUnsure = focusedControl && protectFocus(focusedControl, focused!, holds);
  const isStale = holds.size > 0;

  const frameworkLists = [...lists.values()].filter(
    (list) => list.isRearranged && isFrameworkList(list.parent),
  );
  for (const { parent } of frameworkLists) holds.holdList(parent);
  holds.extendToMoves();

  const isFocusHeld = ancestorsOf(focusedControl).some((each) => holds.frozen.has(each));
  return {
    holds,
    aroundInput,
    isStale,
    losesFocus: Boolean(isFocusUnsure) && !isFocusHeld,
    cause: causes.find(Boolean),
    sparesFramework: frameworkLists.length > 0,
  };
}
