import '../../../src/index.ts';
import { answer, create, stubServer, type } from '../../support/pages/polling.js';
import { expect, silence, until } from '../../support/unit.js';

const FIELD = '<textarea name="reply"></textarea>';

/** Ways to write the row of an order, which may have a note that changes. */
const ROWS = {
  'an id': (n, note) => `<form id="o${n}">${note} Order ${n}${FIELD}</form>`,
  'an id inside': (n, note) => `<li>${note} Order ${n}<form id="o${n}">${FIELD}</form></li>`,
  'an action': (n, note) => `<form action="/${n}"><i>${note}</i> Order ${n}${FIELD}</form>`,
  'a heading': (n, note) => `<div><b>Order ${n}</b> ${note}${FIELD}</div>`,
  'a name': (n, note) => `<li><b>${'ABCDE'[n]}</b><i>${note}</i><p>Order ${n}</p>${FIELD}</li>`,
};

describe('what the user entered in a row', () => {
  let warnings;
  beforeEach(() => {
    stubServer();
    warnings = silence('warn');
  });

  const fieldsOf = (timer) => [...timer.querySelectorAll('textarea')];
  const drafts = (timer) => fieldsOf(timer).map(({ value }) => value);

  for (const [name, row] of Object.entries(ROWS)) {
    const rows = (note, ...orders) => orders.map((n) => row(n, note)).join('\n');

    it(`with ${name} stays there while rows come, go, move and change`, async () => {
      const timer = create(rows('1 min', 2, 1));
      const [field] = fieldsOf(timer);
      field.focus();
      type(field, 'draft');
      await answer(timer, rows('2 min', 3, 2, 1));
      expect(drafts(timer)).to.eql(['', 'draft', '']);
      await answer(timer, rows('3 min', 4, 1, 2));
      expect([timer.innerHTML, drafts(timer)]).to.eql([rows('3 min', 4, 1, 2), ['', '', 'draft']]);
      expect([document.activeElement === field, warnings()]).to.eql([true, []]);
    });

    it(`with ${name} does not pass to the row that takes its place`, async () => {
      const timer = create(rows('new', 2, 1));
      type(fieldsOf(timer)[0], 'draft');
      await answer(timer, rows('new', 3, 1));
      const holder = fieldsOf(timer)
        .find(({ value }) => value)
        ?.closest('visibility-timer > *');
      expect(holder?.textContent ?? 'Order 2').to.include('Order 2');
    });
  }

  it('keeps its row only while they edit it, and the rest does not wait', async () => {
    const rows = (...orders) => orders.map((n) => ROWS['an id'](n, '')).join('');
    const timer = create(rows(3, 2, 1));
    fieldsOf(timer)[1].focus();
    await answer(timer, rows(4, 3));
    await answer(timer, rows(5, 4, 3, 0));
    expect(timer.innerHTML).to.equal(rows(5, 4, 3, 2, 0));
    document.activeElement.blur();
    await until(() => timer.innerHTML === rows(5, 4, 3, 0));
  });

  it('goes with its id to another list, also to a new one', async () => {
    const card = `<div id="card">${FIELD}</div>`;
    const timer = create(`<div id="todo">${card}</div>`);
    const [field] = fieldsOf(timer);
    field.focus();
    type(field, 'draft');
    await answer(timer, `<div id="todo"></div><div id="done"><p>Done</p>${card}</div>`);
    expect([field.closest('#done') !== null, document.activeElement === field]).to.eql([
      true,
      true,
    ]);
  });

  for (const [name, page] of Object.entries({
    'an id that each record has in its turn': (n) =>
      `<article id="o${n}"><form id="reply">${FIELD}</form></article>`,
    'a form that is sent elsewhere': (n) =>
      `<form><input type="hidden" name="order" value="${n}">${FIELD}</form>`,
    'the only row of a list': (n) => `<ul><li>Order ${n}<textarea id="r"></textarea></li></ul>`,
    'the only row, whose label stays': (n) => `<ul><li>Order <b>${n}</b>${FIELD}</li></ul>`,
    'a status that no other row has': (n) =>
      `<li><i>new</i>${['Ann', 'Bob'][n - 1]}${FIELD}</li><li><i>paid</i>Cy${FIELD}</li>`,
    'a field that no other row has': (n) =>
      `<li>${['Ann', 'Bob'][n - 1]}${FIELD}</li><li>Cy<input name="reason"></li>`,
    'a customer who has ordered again': (n) =>
      `<li>Ann <b>100${n}</b>${FIELD}</li><li>Bob <b>2000</b>${FIELD}</li>`,
  })) {
    it(`does not reach the next record through ${name}`, async () => {
      const timer = create(page(1));
      type(fieldsOf(timer)[0], 'draft');
      await answer(timer, page(2));
      expect([timer.innerHTML, drafts(timer)[0]].join()).to.be.oneOf([
        `${page(1)},draft`,
        `${page(2)},`,
      ]);
    });
  }

  for (const detail of ['<a href="/N"></a>', '<img alt="N">', '<b data-order="N"></b>']) {
    it(`stays with its record in rows that only ${detail} sets apart`, async () => {
      const row = (status, name) => `<li>${status}${detail.replace('N', name)}${FIELD}</li>`;
      const before = row('new', 'ann') + row('paid', 'bob');
      for (const after of [
        row('new', 'cy') + row('paid', 'bob'),
        row('paid', 'ann') + row('new', 'bob'),
      ]) {
        const timer = create(before);
        const [field] = fieldsOf(timer);
        type(field, 'draft');
        await answer(timer, after);
        expect(field.closest('visibility-timer > li').innerHTML).to.include('ann');
      }
    });
  }

  for (const [name, [before, after]] of Object.entries({
    'are all alike': [`<li>${FIELD}</li>`.repeat(2), `<li>${FIELD}</li>`.repeat(3)],
    'have no element of their own': [
      `<h3>A</h3>${FIELD}<h3>B</h3>${FIELD}`,
      `<h3>B</h3>${FIELD}<h3>A</h3>${FIELD}`,
    ],
    'have a status that changes in one of them': [
      `<li>Ann<i>new</i>${FIELD}</li><li>Bob<i>new</i>${FIELD}</li>`,
      `<li>Ann<i>paid</i>${FIELD}</li><li>Bob<i>new</i>${FIELD}</li>`,
    ],
    'begin with a status that passes on': [
      `<li><i>new</i>Ann${FIELD}</li>`,
      `<li><i>new</i>Bob${FIELD}</li><li><i>paid</i>Ann${FIELD}</li>`,
    ],
  })) {
    it(`makes a list wait, with one warning, whose rows ${name}`, async () => {
      const timer = create(`<b>0</b><div>${before}</div>`);
      const [field] = fieldsOf(timer);
      type(field, 'draft');
      await answer(timer, `<b>1</b><div>${after}</div>`);
      await answer(timer, `<b>2</b><div>${after}</div>`);
      expect([timer.innerHTML, warnings().length]).to.eql([`<b>2</b><div>${before}</div>`, 1]);
      expect(warnings()[0]).to.include('Give its rows ids');
      type(field, '');
      field.dispatchEvent(new Event('change', { bubbles: true }));
      await until(() => timer.innerHTML === `<b>2</b><div>${after}</div>`);
    });
  }
});
