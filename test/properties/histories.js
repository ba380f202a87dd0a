// Records that come, go, move and change, while the user works in their list.

import fc from 'fast-check';
import { type } from '../support/pages/polling.js';
import { fire } from '../support/unit.js';

const NAMES = ['Ann', 'Bob', 'Cy', 'Di', 'Ed', 'Flo'];

const RECORD = fc
  .record({ at: fc.nat(5), state: fc.constantFrom('pause', 'resume'), age: fc.nat(2) })
  .map(({ at, ...rest }) => ({ pk: 40 + at, name: NAMES[at], ...rest }));

const RECORDS = fc.uniqueArray(RECORD, { selector: ({ pk }) => pk, maxLength: 4 });

/** Each with the controls that it applies to. */
export const ACTIONS = {
  type: ['textarea, input:not([type])', (field) => (field.focus(), type(field, 'draft'))],
  tick: ['[type=checkbox]', (box) => (box.focus(), (box.checked = true))],
  choose: ['select:not([data-key-field])', (select) => (select.selectedIndex = 1)],
  focus: [
    'textarea, input:not([type=hidden], [readonly]), select:not([data-key-field]), button',
    (control) => control.focus(),
  ],
  press: ['button, [type=checkbox], [type=submit]', (control) => fire(control, 'pointerdown')],
  leave: [':focus', (control) => control.blur()],
};

/** Lists of steps in which the user does these actions. `during` happens when the request is on its way. */
export function historiesOf(actions) {
  const action = fc.tuple(fc.constantFrom(...actions), fc.nat(11));
  const step = fc.record({
    before: fc.array(action, { maxLength: 2 }),
    during: fc.array(action, { maxLength: 1 }),
    records: RECORDS,
  });
  return fc.array(step, { minLength: 1, maxLength: 6 });
}

/** Returns the control that was used, if the page has one for that action. */
export function act(timer, [name, index]) {
  const [selector, action] = ACTIONS[name];
  const controls = timer.querySelectorAll(selector);
  const control = controls[index % controls.length];
  if (control) action(control);
  return control;
}

export const FIRST = [0, 1].map((at) => ({ pk: 40 + at, name: NAMES[at], state: 'pause', age: 0 }));
