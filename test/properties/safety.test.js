// The user works in a list while its records come, go, move and change. The test knows which record
// each control was for when the user began to use it.

import fc from 'fast-check';
import '../../src/timer/index.ts';
import { MATCHING } from '../../src/poll/match/matchers.ts';
import { answer, create, stubServer, type } from '../support/polling.js';
import { expect, fire, resetPage, silence, sinon, until } from '../support/unit.js';
import { SEARCH } from './check.js';
import { IDS, PAGES } from './records.js';

const NAMES = ['Ann', 'Bob', 'Cy', 'Di', 'Ed', 'Flo'];

const RECORD = fc
  .record({ at: fc.nat(5), state: fc.constantFrom('pause', 'resume'), age: fc.nat(2) })
  .map(({ at, ...rest }) => ({ pk: 40 + at, name: NAMES[at], ...rest }));

const RECORDS = fc.uniqueArray(RECORD, { selector: ({ pk }) => pk, maxLength: 4 });

/** Each with the controls that it applies to. */
const ACTIONS = {
  type: ['textarea, input:not([type])', (field) => (field.focus(), type(field, 'draft'))],
  tick: ['[type=checkbox]', (box) => (box.focus(), (box.checked = true))],
  choose: ['select', (select) => (select.selectedIndex = 1)],
  focus: ['textarea, input:not([type=hidden]), select, button', (control) => control.focus()],
  press: ['button, [type=checkbox], [type=submit]', (control) => fire(control, 'pointerdown')],
  leave: [':focus', (control) => control.blur()],
};

const ACTION = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(11));

/** `during` happens when the request is on its way. */
const STEP = fc.record({
  before: fc.array(ACTION, { maxLength: 2 }),
  during: fc.array(ACTION, { maxLength: 1 }),
  records: RECORDS,
});

const FIRST = [0, 1].map((at) => ({ pk: 40 + at, name: NAMES[at], state: 'pause', age: 0 }));

const hasInput = (control) =>
  control.checked || control.value === 'draft' || control.selectedIndex === 1;

async function run({ markup, sentFor }, id, steps, keepsInput) {
  let token = 0;
  const timer = create(markup(FIRST, id, token));
  /** Each control in use, with its record. */
  const used = new Map();
  let pressed;
  let listed = FIRST;
  let latest;

  function act([name, index]) {
    const [selector, action] = ACTIONS[name];
    const controls = timer.querySelectorAll(selector);
    const control = controls[index % controls.length];
    if (!control) return;
    action(control);
    if (name === 'press') pressed = control;
    if (!used.has(control)) used.set(control, sentFor(control));
  }

  function checkRecords() {
    for (const [control, record] of used) {
      const isInUse =
        hasInput(control) || control === document.activeElement || control === pressed;
      if (!isInUse || !control.isConnected) used.delete(control);
      else expect(sentFor(control), control.outerHTML).to.equal(record);
    }
  }

  for (const { before, during, records } of steps) {
    before.forEach(act);
    const answering = answer(timer, (latest = markup(records, id, ++token)));
    during.forEach(act);
    const isIn = (list, record) => list.some(({ pk }) => String(pk) === record);
    const owed = [...used].filter(
      ([control, record]) => hasInput(control) && isIn(listed, record) && isIn(records, record),
    );
    listed = records;
    await answering;
    checkRecords();
    if (pressed) expect(pressed.isConnected, 'the pressed control stays').to.equal(true);
    for (const [control] of keepsInput ? owed : []) {
      expect(control.isConnected && hasInput(control), control.outerHTML).to.equal(true);
    }
    if (!timer.stale && keepsInput) expect(timer.innerHTML).to.equal(latest);
  }

  fire(document.body, 'click');
  for (const control of timer.querySelectorAll(
    'textarea, input:not([type=hidden], [type=submit]), select',
  )) {
    if (control.localName === 'select') control.selectedIndex = 0;
    else if (control.type === 'checkbox') control.checked = false;
    else control.value = '';
  }
  document.activeElement.blur();
  await answer(timer, latest);
  await until(() => !timer.stale);
  if (keepsInput) expect(timer.innerHTML).to.equal(latest);
}

function forAnyHistory(page, id, setUp) {
  const property = fc.asyncProperty(fc.array(STEP, { minLength: 1, maxLength: 6 }), (steps) =>
    run(page, id, steps, !setUp),
  );
  return fc.assert(
    property.beforeEach(() => (stubServer(), silence('warn'), setUp?.())).afterEach(resetPage),
    { ...SEARCH, numRuns: 40, includeErrorInReport: true },
  );
}

function pairByPositionAlone() {
  sinon.stub(MATCHING, 'acrossLists').returns(new Map());
  sinon.stub(MATCHING, 'inList').value({
    position: (pairs) =>
      pairs.fresh.forEach(
        (child, at) => child.tag === pairs.old[at]?.tag && pairs.add(pairs.old[at], child),
      ),
  });
}

for (const [shape, page] of Object.entries(PAGES)) {
  describe(`in ${shape}`, () => {
    for (const [ids, id] of Object.entries(IDS)) {
      it(`with ${ids}, nothing is sent for another record, no input is lost, and the page catches up`, () =>
        forAnyHistory(page, id));

      it(`with ${ids}, nothing is sent for another record if rows are paired by position alone`, () =>
        forAnyHistory(page, id, pairByPositionAlone));
    }
  });
}
