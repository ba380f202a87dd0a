// The user works in a list while its records come, go, move and change. The test knows which record
// each control was for when the user began to use it.

import fc from 'fast-check';
import '../../src/timer/index.ts';
import { MATCHING } from '../../src/poll/match/matchers.ts';
import { answer, create, stubServer } from '../support/pages/polling.js';
import { expect, fire, resetPage, silence, sinon, until } from '../support/unit.js';
import { SEARCH } from './check.js';
import { act, ACTIONS, FIRST, historiesOf } from './histories.js';
import { IDS, PAGES } from './records.js';

const hasInput = (control) =>
  control.checked || control.value === 'draft' || control.selectedIndex === 1;

async function run(
  { markup, sentFor, sentAs, shown = (records) => records },
  id,
  steps,
  keepsInput,
) {
  let token = 0;
  const timer = create(markup(shown(FIRST), id, token));
  /** Each control in use, with its record. */
  const used = new Map();
  let pressed;
  let listed = shown(FIRST);
  let latest;

  function use(action) {
    const control = act(timer, action);
    if (!control) return;
    if (action[0] === 'press') pressed = control;
    if (!used.has(control)) used.set(control, [sentFor(control), sentAs?.(control)]);
  }

  function checkRecords() {
    for (const [control, record] of used) {
      const isInUse =
        hasInput(control) || control === document.activeElement || control === pressed;
      if (!isInUse || !control.isConnected) used.delete(control);
      else expect([sentFor(control), sentAs?.(control)], control.outerHTML).to.eql(record);
    }
  }

  for (const { before, during, records: all } of steps) {
    const records = shown(all);
    before.forEach(use);
    const answering = answer(timer, (latest = markup(records, id, ++token)));
    during.forEach(use);
    const isIn = (list, record) => list.some(({ pk }) => String(pk) === record);
    const owed = [...used].filter(
      ([control, [record]]) => hasInput(control) && isIn(listed, record) && isIn(records, record),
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
    'textarea, input:not([type=hidden], [type=submit], [readonly]), select:not([data-key-field])',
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
  const property = fc.asyncProperty(historiesOf(Object.keys(ACTIONS)), (steps) =>
    run(page, id, steps, !setUp),
  );
  return fc.assert(
    property.beforeEach(() => (stubServer(), silence('warn'), setUp?.())).afterEach(resetPage),
    { ...SEARCH, numRuns: 20, includeErrorInReport: true },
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
