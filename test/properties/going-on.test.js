// With ids that name their records, and nothing changed that would be sent, no row waits.

import fc from 'fast-check';
import '../../src/timer/index.ts';
import { answer, create, stubServer } from '../support/pages/polling.js';
import { expect, resetPage, silence } from '../support/unit.js';
import { SEARCH } from './check.js';
import { act, FIRST, historiesOf } from './histories.js';
import { IDS, PAGES, STEADY_PAGES } from './records.js';

const id = IDS['true ids'];

const SHAPES = [...Object.keys(STEADY_PAGES), "Laravel's form in each row", 'cards with a button'];

describe('every row of an answer is in the page at once', () => {
  for (const shape of SHAPES) {
    it(`in ${shape}, whatever the user has typed, ticked or focused`, () => {
      const { markup } = PAGES[shape];
      const histories = historiesOf(['type', 'tick', 'choose', 'focus', 'leave']);
      const property = fc.asyncProperty(histories, async (steps) => {
        const timer = create(markup(FIRST, id, 0));
        for (const [at, { before, records }] of steps.entries()) {
          for (const action of before) act(timer, action);
          const latest = markup(records, id, at + 1);
          await answer(timer, latest);
          const sent = new DOMParser().parseFromString(latest, 'text/html');
          // A row that stays for the user may be among a comment's replies.
          const ownMarkup = (root, { pk }) =>
            root.querySelector(`#record-${pk}`)?.outerHTML.replace(/(<ul>.*)?<\/\w+>$/, '');
          for (const record of records) {
            expect(ownMarkup(timer, record)).to.equal(ownMarkup(sent, record));
          }
          expect(console.warn.args).to.eql([]);
        }
      });
      return fc.assert(
        property.beforeEach(() => (stubServer(), silence('warn'))).afterEach(resetPage),
        { ...SEARCH, numRuns: 150, includeErrorInReport: true },
      );
    });
  }
});
