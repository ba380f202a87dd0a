// A script moves one reply form from comment to comment, as WordPress does, while comments come and go.

import fc from 'fast-check';
import '../../src/timer/index.ts';
import { answer, create, stubServer, type } from '../support/pages/polling.js';
import { expect, mount, resetPage, silence } from '../support/unit.js';
import { SEARCH } from './check.js';
import { FIRST, historiesOf } from './histories.js';
import { IDS } from './records.js';

const RESPOND = '<div id="respond"><form><textarea name="comment"></textarea></form></div>';

describe('a draft in a form that a script has moved stays under its comment', () => {
  for (const [ids, id] of Object.entries(IDS)) {
    for (const [where, inside] of Object.entries({ inside: RESPOND, outside: '' })) {
      it(`with ${ids}, and the form from ${where} the timer`, () => {
        const markup = (records) =>
          `<ol>${records.map((record, at) => `<li${id(record, at)}><a href="/${record.pk}">${record.name}</a>${record.age}</li>`).join('')}</ol>${inside}`;
        const property = fc.asyncProperty(historiesOf(['type']), async (steps) => {
          const timer = create(markup(FIRST));
          const form = timer.querySelector('#respond') ?? mount(RESPOND);
          const field = form.querySelector('textarea');
          const repliesTo = () => form.closest('li')?.firstChild.text;
          for (const { before, records } of steps) {
            for (const [, index] of before) {
              const comments = timer.querySelectorAll('li');
              comments[index % comments.length]?.append(form);
              type(field, 'draft');
            }
            const comment = repliesTo();
            await answer(timer, markup(records));
            if (field.value) expect([field.isConnected, repliesTo()]).to.eql([true, comment]);
          }
        });
        return fc.assert(
          property.beforeEach(() => (stubServer(), silence('warn'))).afterEach(resetPage),
          { ...SEARCH, numRuns: 60, includeErrorInReport: true },
        );
      });
    }
  }
});
