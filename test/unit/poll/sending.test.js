import '../../../src/index.ts';
import {
  draft,
  expectGoesOn,
  expectWaits,
  focus,
  hidden,
  NOTE,
  table,
  useAndAnswer,
} from '../../support/pages/controls.js';
import { answer, create, stubServer } from '../../support/pages/polling.js';
import { expect, mount, silence } from '../../support/unit.js';

describe('what a poll may change:', () => {
  let warnings;
  beforeEach(() => {
    stubServer();
    warnings = silence('warn');
  });

  async function expectWaitsFor(cause, ...args) {
    await expectWaits(...args);
    expect(warnings()).to.have.length(1);
    expect(warnings()[0]).to.match(cause);
  }

  describe('a field keeps its name', () => {
    const LAYOUTS = {
      table: ['tr', 'td', table],
      grid: ['div', 'div', (rows) => rows.join('')],
    };
    for (const [layout, [row, cell, list]] of Object.entries(LAYOUTS)) {
      const sheet = (days, tasks = [41, 42]) =>
        `<form>${list(tasks.map((task) => `<${row} id="task-${task}">${days.map((day) => `<${cell}><input name="hours[${task}][${day}]"></${cell}>`).join('')}</${row}>`))}</form>`;
      const ELEVENTH = '[name="hours[41][11]"]';

      for (const [how, use] of Object.entries({ input: draft, 'the focus': focus })) {
        it(`with ${how}, while the days of a ${layout} move on`, async () => {
          const field = await expectGoesOn(sheet([10, 11, 12]), sheet([11, 12, 13]), use, ELEVENTH);
          expect([field.name, field.isConnected]).to.eql(['hours[41][11]', true]);
          expect(field.value || field === document.activeElement).to.be.oneOf(['draft', true]);
        });
      }

      it(`in a ${layout} whose row moves by one as its only day does`, () =>
        expectWaits(sheet([11]), sheet([12], [40, 41, 42]), draft, ELEVENTH));
    }

    it('in a table of one row with no id', () => {
      const row = (pk) =>
        `<form>${table([`<tr><td><textarea name="note[${pk}]"></textarea><button name="do" value="save">Save</button></td></tr>`])}</form>`;
      return expectWaitsFor(/another name/, row(41), row(42));
    });

    it('in a row whose id counts, although its record number changes as if it had moved', () => {
      const row = (id, name, pk) =>
        `<tr id="row-${id}"><th>${name}</th><td><textarea name="note[${pk}]"></textarea></td></tr>`;
      const list = (...rows) => `<form>${table(rows)}</form>`;
      return expectWaits(list(row(1, 'Ann', 40)), list(row(0, 'Di', 43), row(1, 'Bob', 41)));
    });

    it('but its number may change by as many places as its row has moved', async () => {
      const list = (from, ...pks) =>
        `<form>${pks
          .map((pk, at) => `<li id="r${pk}"><textarea name="note[${from + at}]"></textarea></li>`)
          .join('')}</form>`;
      expect((await expectGoesOn(list(20, 7, 8), list(20, 9, 7, 8))).name).to.equal('note[21]');
      await expectWaitsFor(/another name/, list(20, 7, 8), list(21, 9, 7, 8));
    });

    for (const name of ['note', 'start_0', 'address1']) {
      it(`as form-N-${name}, if its hidden id lies outside the timer`, async () => {
        const rows = (...names) =>
          names.map(
            (text, at) => `<tr><td>${text}</td><td><input name="form-${at}-${name}"></td></tr>`,
          );
        const { lastChild: timer } = mount(
          `<form>${hidden('form-0-id', 7)}<visibility-timer poll="/part" target="tbody" interval="1h">${table(rows('Ann'))}</visibility-timer></form>`,
        );
        await answer(timer, rows('Cy', 'Ann').join(''));
        expect([timer.innerHTML, timer.stale]).to.eql([table(rows('Ann')), true]);
        expect(warnings()[0]).to.match(/round the whole form/);
      });
    }
  });

  describe('input is sent to the same place', () => {
    for (const [how, page] of Object.entries({
      formaction: (pk) => `<form>${NOTE}<button formaction="/${pk}">Send</button></form>`,
      'hx-post': (pk) => `<form>${NOTE}<p><button hx-post="/${pk}">Send</button></p></form>`,
      'hx-post with no form': (pk) => `<div>${NOTE}<button hx-post="/${pk}">Send</button></div>`,
      "a button's name": (pk) => `<form>${NOTE}<input type="submit" name="reply[${pk}]"></form>`,
      'a slug in a button': (pk) =>
        `<form>${NOTE}<button name="to" value="${'ab'[pk - 41]}">Send</button></form>`,
      'a hidden field that is tied by form=': (pk) =>
        `<form id="reply">${NOTE}</form><input type="hidden" form="reply" name="ticket" value="${pk}">`,
      'a button that is tied by form=': (pk) =>
        `<form id="reply">${NOTE}</form><button form="reply" formaction="/${pk}">Send</button>`,
      'a hidden field in a form that is laid out as a list': (pk) =>
        `<form><ol><li>Ticket${hidden('ticket', pk)}</li><li>${NOTE}</li></ol></form>`,
      'a hidden field above rows with ids': (pk) =>
        `<form>${hidden('week', pk)}<ul><li id="r7">${NOTE}</li><li id="r8">${NOTE}</li></ul></form>`,
      'a button in a row with an id': (pk) =>
        `<ul><li id="top">${NOTE}<button hx-post="/${pk}">Send</button></li></ul>`,
    })) {
      it(`if its record is named by ${how}`, () =>
        expectWaitsFor(/sent elsewhere/, page(41), page(42)));
    }

    const results = (...pks) =>
      `<form><input name="q">${table(pks.map((pk) => `<tr><td>${pk}${hidden('id[]', pk)}<button name="drop" value="${pk}">Drop</button></td></tr>`))}</form>`;
    for (const [before, after] of [
      [[1, 2], [3]],
      [[1], [2]],
      [[], [1]],
    ]) {
      it(`whatever the rows below a search box send, from ${before.length} to ${after.length} of them`, () =>
        expectGoesOn(results(...before), results(...after), draft, '[name=q]'));
    }
  });

  describe('an id names the record', () => {
    const orders = (first, attributes = '') =>
      table([
        `<tr id="order-41"${attributes}><td>${first}${NOTE}</td></tr>`,
        '<tr id="order-42"><td></td></tr>',
      ]);

    it('while its only link changes', () =>
      expectGoesOn(orders('<a href="/users/5">Ann</a>'), orders('<a href="/users/6">Bob</a>')));

    it('while its other data changes', () =>
      expectGoesOn(orders('', ' data-status-id="1"'), orders('', ' data-status-id="2"')));

    it('but not when its data-id changes, and the warning asks for no ids', async () => {
      await expectWaitsFor(
        /data-id changes/,
        orders('', ' data-id="1"'),
        orders('', ' data-id="2"'),
      );
      expect(warnings()[0]).to.not.match(/Give its rows ids/);
    });

    for (const from of [0, 1]) {
      it(`but not if the ids of its list count from ${from}`, () => {
        const list = (...names) =>
          names.map((name, at) => `<li id="row-${from + at}">${name}${NOTE}</li>`).join('');
        return expectWaitsFor(/only counts rows/, list('Ann', 'Bob'), list('Cy', 'Ann', 'Bob'));
      });
    }

    it("so a column's only card takes its draft to an empty column", async () => {
      const card = `<div id="card-7"><a href="/7">Card</a>${NOTE}</div>`;
      const board = (...columns) =>
        columns.map((cards, at) => `<section><h2>${at}</h2>${cards}</section>`).join('');
      expect((await expectGoesOn(board(card, ''), board('', card))).isConnected).to.equal(true);
    });
  });

  describe('a row that stays for the user', () => {
    const typeIn = (field) => (draft(field), field.focus());

    it('lets a new row come, while the focus is on the Delete of their form', async () => {
      const form = (...pks) =>
        `<form><ul>${pks.map((pk) => `<li id="r${pk}"><input type="checkbox" name="ids" value="${pk}"></li>`).join('')}</ul><button>Delete</button></form>`;
      const use = (box) => (box.click(), box.form.lastChild.focus());
      const { timer } = await useAndAnswer(form(41, 42), form(42, 43), use, 'input');
      expect(timer.innerHTML).to.equal(form(41, 42, 43));
    });

    it('holds its form if a new row has a field of the same name', () => {
      const form = (pk) => `<form><ul><li id="r${pk}">${NOTE}</li></ul></form>`;
      return expectWaits(form(41), form(42), typeIn);
    });

    it('keeps the form that it is tied to', async () => {
      const page = (...pks) =>
        pks.map((pk) => `<form id="f${pk}" action="/${pk}"></form>`).join('') +
        table(
          pks.map(
            (pk) => `<tr id="r${pk}"><td><textarea form="f${pk}" name="note"></textarea></td></tr>`,
          ),
        );
      const { timer, control } = await useAndAnswer(page(41, 42), page(42, 43), typeIn);
      expect([timer.innerHTML, control.form.id]).to.eql([page(41, 42, 43), 'f41']);
    });

    it('keeps its term', async () => {
      const list = (...pks) =>
        `<dl>${pks.map((pk) => `<dt>Name ${pk}</dt><dd id="r${pk}">${NOTE}</dd>`).join('')}</dl>`;
      const { timer } = await useAndAnswer(list(41, 42), list(43, 42), typeIn);
      expect(timer.innerHTML).to.equal(list(41, 43, 42));
    });
  });

  it('an edit that the server has echoed follows the server again', async () => {
    const page = (text) => `<p contenteditable="true">${text}</p>`;
    const { timer } = await useAndAnswer(page('old'), page('other'), draft, 'p');
    expect(timer.innerHTML).to.equal(page('draft'));
    await answer(timer, page('draft'));
    await answer(timer, page('later'));
    expect(timer.innerHTML).to.equal(page('later'));
  });

  it('a selection stays in a log that drops its first line and gains a last', async () => {
    const timer = create('<pre>one\ntwo\nthree\n</pre>');
    const { firstChild: text } = timer.firstChild;
    getSelection().setBaseAndExtent(text, 4, text, 7);
    await answer(timer, '<pre>two\nthree\nfour\n</pre>');
    expect([text.data, String(getSelection())]).to.eql(['two\nthree\nfour\n', 'two']);
  });
});
