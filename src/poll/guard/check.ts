// Step 2 of an update: holds the plan against the controls that are in use. A control is in use while
// it holds the user's input, has the focus, or is being pressed. Nothing else makes content wait,
// stay or lose the focus.

import { pathOf } from '../../core/dom/tree.js';
import type { Plan } from '../match/plan.js';
import { isFrameworkList, nearestSnapshot } from '../snapshot/mounted.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import type { Cause } from './warnings.js';
import { losesChosenOption } from './submission/submission.js';
import { outcomeOf } from './outcome.js';
import { formOf } from './submission/forms.js';
import { Holds } from './holds.js';
import { hasCaret } from '../in-use/input.js';
import { Rules } from './rules.js';

export interface ControlsInUse {
  withInput: Set<Element>;
  focused: Element | null;
  pressed: Element | undefined;
}

export interface Verdict {
  holds: Holds;
  losesFocus: boolean;
  /** The nodes that hold input, or lie round a control that does. */
  roundInput: Set<Node>;
  /** Why content waits, if the page's author can mend that. */
  cause: Cause | undefined;
  /** A list that a framework has marked as its own is left alone. */
  sparesFramework: boolean;
  /** Something waits for the user. */
  isStale: boolean;
}

const formElementOf = (element: Element | null | undefined): Element | null | undefined =>
  (element as Partial<HTMLInputElement> | null)?.form ?? element?.closest('form');

export function check(plan: Plan, { withInput, focused, pressed }: ControlsInUse): Verdict {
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
  const rules = new Rules(plan, holds);
  const roundInput = new Set<Node>([...withInput].flatMap(pathOf));
  const roundUser = new Set<unknown>(
    [focused, pressed].flatMap((each) => [...pathOf(each), formElementOf(each) ?? []]),
  );
  const causes = [rules.fieldsStayWithHiddenIds()];

  for (const control of controls) {
    const outcome = outcomeOf(control, plan);
    const { target, removed } = outcome;
    if (target && losesChosenOption(control, target)) outcome.redirection ??= 'option';
    let cause = rules.inputIsNeverRedirected(control, outcome);
    if (removed && !cause) {
      const isBeingSent =
        roundUser.has(removed.node) || roundUser.has(formElementOf(control.node as Element));
      cause = rules.inputGoesOnlyWithItsRecord(control, removed, isBeingSent);
    }
    causes.push(cause);
  }
  // A script may have put a field of its own in the place of the server's text.
  for (const { parent, standIns } of lists.values()) {
    const standIn = standIns.find((node) => roundInput.has(node));
    if (standIn) holds.holdList(parent);
    causes.push(standIn && ['script', standIn]);
  }
  if (pressedControl) rules.pressIsNotDisturbed(pressedControl);
  const isFocusUnsure =
    focusedControl && rules.focusIsNeverRedirected(focusedControl, hasCaret(focused!));
  const isStale = holds.size > 0;

  const frameworkLists = [...lists.values()].filter(
    (list) => list.isRearranged && isFrameworkList(list.parent),
  );
  for (const { parent } of frameworkLists) holds.holdList(parent);
  holds.extendToMoves();

  const isFocusHeld = ancestorsOf(focusedControl).some((each) => holds.frozen.has(each));
  return {
    holds,
    roundInput,
    isStale,
    losesFocus: Boolean(isFocusUnsure) && !isFocusHeld,
    cause: causes.find(Boolean),
    sparesFramework: frameworkLists.length > 0,
  };
}
