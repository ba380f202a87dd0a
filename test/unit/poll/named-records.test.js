import '../../../src/index.ts';
import {
  draft,
  expectGoesOn,
  expectWaits,
  hidden,
  NOTE,
  table,
} from '../../support/pages/controls.js';
import { answer, create, stubServer } from '../../support/pages/polling.js';
import { expect, mount, silence } from '../../support/unit.js';

const tick = (box) => box.click();

describe('what a poll may change:', () => {
  let warnings;
  beforeEach(() => {
    stubServer();
    warnings = silence('warn');
  });

  describe('what names a record need not be hidden', () => {
    const KEYS = {
      'a read-only field': (name, sku) => `<input name="${name}" value="${sku}" readonly="">`,
      'a read-only textarea': (name, sku) =>
        `<textarea name="${name}" readonly="">${sku}</textarea>`,
      'a text field': (name, sku) => `<input name="${name}" value="${sku}">`,
      'a select': (name, sku) =>
        `<select name="${name}">${[...'ABZ'].map((each) => `<option${each === sku ? ' selected=""' : ''}>${each}</option>`).join('')}</select>`,
    };
    const QUANTITY = '[name="Items[1].Qty"]';

    for (const [what, key] of Object.entries(KEYS)) {
      const order = (skus, start = () => '<tr><td>') =>
        `<form>${table([...skus].map((sku, at) => `${start(at)}${key(`Items[${at}].Sku`, sku)}</td><td><input name="Items[${at}].Qty"></td></tr>`))}</form>`;

      it(`so a draft follows a row that is known by ${what}`, async () => {
        const field = await expectGoesOn(order('AB'), order('ZAB'), draft, QUANTITY);
        expect([field.name, field.value, field.isConnected]).to.eql([
          'Items[2].Qty',
          'draft',
          true,
        ]);
      });

      it(`so a draft waits if ${what} in its row is replaced`, () =>
        expectWaits(order('AB'), order('AZ'), draft, QUANTITY));

      for (const [position, start] of Object.entries({
        text: (at) => `<tr><td>${at + 1}.`,
        id: (at) => `<tr id="row-${at}"><td>`,
        'hidden index': (at) => `<tr><td>${hidden('Items.Index', at)}`,
      })) {
        it(`so a draft stays with ${what}, although its row's ${position} is a position`, async () => {
          const timer = create(order('AB', start));
          const field = timer.querySelector(QUANTITY);
          draft(field);
          await answer(timer, order('ZAB', start));
          expect(new FormData(field.form).get(field.name.replace('Qty', 'Sku'))).to.equal('B');
        });
      }
    }

    it('so one form waits if its read-only id changes', async () => {
      const form = (pk) => `<form><input name="id" value="${pk}" readonly="">${NOTE}</form>`;
      await expectWaits(form(41), form(42));
      expect(warnings()[0]).to.include('ignore-fields="id"');
    });

    const people = (attributes, ...rows) =>
      rows
        .map(
          ([name, city], at) =>
            `<li${attributes(at)}>${name}<input name="city" value="${city}">${NOTE}</li>`,
        )
        .join('');

    it('but another field may change in a row whose id names its record', () => {
      const id = (at) => ` id="person-${41 + at}"`;
      return expectGoesOn(
        people(id, ['Ann', 'Oslo'], ['Bob', 'Rome']),
        people(id, ['Ann', 'Bern'], ['Bob', 'Rome']),
      );
    });

    it("and the server may change a draft's own field, or send the draft back", async () => {
      const rows = (city) => people(() => '', ['Ann', city], ['Bob', 'Rome']);
      await expectGoesOn(rows('Oslo'), rows('Bern'), draft, 'input');
      const both = (field) => [field, field.nextSibling].forEach(draft);
      await expectGoesOn(rows('Oslo'), rows('draft'), both, 'input');
    });

    it('and a draft is not dropped because a read-only total has changed', () => {
      const rows = (age) =>
        [1, 2]
          .map(
            (n) =>
              `<li>${age + n} min<input name="total" value="${age * n}" readonly="">${NOTE}</li>`,
          )
          .join('');
      return expectWaits(rows(5), rows(7));
    });
  });

  it('ids still only count if a row that stays for the user leaves a gap among them', async () => {
    const list = (...names) =>
      `<ul>${names.map((name, at) => `<li id="row-${at}">${name}${NOTE}</li>`).join('')}</ul>`;
    const timer = create(list('Ann', 'Bob', 'Cy'));
    const field = timer.querySelector('#row-2 textarea');
    draft(field);
    field.focus();
    await answer(timer, list('Ann'));
    await answer(timer, list('Ann', 'Cy', 'Di'));
    expect([field.isConnected, field.previousSibling.data]).to.eql([true, 'Cy']);
  });

  const boxes = (part, ...pks) =>
    `<form>${part}${table(pks.map((pk) => `<tr id="r${pk}"><td><input type="checkbox" name="ids" value="${pk}"></td></tr>`))}</form>`;

  for (const name of [
    'csrf_test_name',
    'rows-0-csrf_token',
    'xsrfToken',
    'my-nonce-2',
    '_wpnonce_add',
    'woocommerce-cart-nonce',
    '_csrf_token',
  ]) {
    it(`${name} is a token`, () =>
      expectGoesOn(boxes(hidden(name, 1), 41), boxes(hidden(name, 2), 42, 41), tick, '[name=ids]'));
  }

  describe('ignore-fields', () => {
    const cart = (total) =>
      `<form>${table([41, 42].map((pk, at) => `<tr id="r${pk}"><td>${hidden(`rows-${at}-total`, total)}<input type="checkbox"></td></tr>`))}</form>`;
    const pager = (page) =>
      `<form><input type="checkbox"><button name="page" value="${page}">Next</button></form>`;
    for (const [name, page] of Object.entries({
      _total: (total) => boxes(hidden('_total', total), 41, 42),
      sum: (sum) => boxes(`<input name="sum" value="${sum}" readonly="">`, 41, 42),
      'rows-0-total': cart,
      page: pager,
    })) {
      it(`is the cure that the warning names for ${name}, which then follows the server`, async () => {
        const timer = await expectWaits(page(1), page(2), tick, '[type=checkbox]');
        const [, names] = /ignore-fields="(.*)"/.exec(warnings()[0]);
        expect(names).to.equal(name);
        timer.setAttribute('ignore-fields', `other ${names}`);
        await answer(timer, page(2));
        expect([
          timer.innerHTML,
          timer.stale,
          timer.querySelector('[type=checkbox]').checked,
        ]).to.eql([page(2), false, true]);
      });
    }

    it('leaves the other fields to name the record', async () => {
      const form = (pk) => `<form>${hidden('_total', pk)}${hidden('id', pk)}${NOTE}</form>`;
      const timer = Object.assign(create(form(1)), { ignoreFields: '_total' });
      draft(timer.querySelector('textarea'));
      await answer(timer, form(2));
      expect([timer.innerHTML, warnings()[0].split('=').at(-1)]).to.eql([form(1), '"id".']);
    });
  });

  describe("only a field's own form says where it is sent", () => {
    const approve = (pk) =>
      `<form action="/${pk}/approve">${hidden('id', pk)}<button>Approve</button></form>`;
    const rows = (first) =>
      table(
        [41, 42].map(
          (pk, at) =>
            `<tr id="r${pk}"><td><input type="checkbox" form="bulk" name="ids" value="${pk}">${at || first ? approve(pk) : ''}</td></tr>`,
        ),
      );

    for (const [where, bulk] of Object.entries({
      inside: '<form id="bulk"></form>',
      outside: '',
    })) {
      it(`so a row's other form may go, with the box's form ${where} the timer`, () =>
        expectGoesOn(bulk + rows(true), bulk + rows(false), tick, '[name=ids]'));
    }

    for (const [what, row] of Object.entries({
      form: approve,
      button: (pk) => `<button hx-post="/${pk}">Go</button>`,
    })) {
      it(`so a filter box with no form holds back no list of one row with a ${what}`, () => {
        const page = (pk) => `<input name="filter"><div class="row">Order ${pk}${row(pk)}</div>`;
        return expectGoesOn(page(41), page(42), draft, '[name=filter]');
      });
    }
  });

  describe('a comment stays for a reply form that a script has moved into it', () => {
    const RESPOND = `<div id="respond"><form>${NOTE}</form></div>`;
    const comments = (...pks) =>
      `<ol>${pks.map((pk) => `<li id="comment-${pk}"><p>${pk}</p></li>`).join('')}</ol>`;
    for (const [where, inside] of Object.entries({ inside: RESPOND, outside: '' })) {
      it(`from ${where} the timer, until the draft has gone`, async () => {
        const timer = create(comments(41, 42) + inside);
        const form = timer.querySelector('#respond') ?? mount(RESPOND);
        timer.querySelector('#comment-41').append(form);
        const field = form.querySelector('textarea');
        draft(field);
        await answer(timer, comments(42, 43) + inside);
        const ids = () => [...timer.querySelectorAll('li')].map(({ id }) => id.slice(-2));
        expect([ids(), field.isConnected, field.value]).to.eql([['41', '42', '43'], true, 'draft']);
        timer.append(form);
        await answer(timer, comments(42, 43) + inside);
        expect(ids()).to.eql(['42', '43']);
      });
    }
  });
});
