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
import { answer, create, stubServer, type } from '../../support/pages/polling.js';
import { expect, fire, mount, silence, until } from '../../support/unit.js';

describe('controls in use', () => {
  beforeEach(() => (stubServer(), silence('warn')));

  describe('input is never redirected', () => {
    it("waits if a row's id is its position, and its hidden id changes", () => {
      const row = (pk, at) =>
        `<tr id="items-${at}"><td>${hidden(`items-${at}-id`, pk)}<textarea name="items-${at}-note"></textarea></td></tr>`;
      const inline = (...pks) => `<form>${table(pks.map(row))}</form>`;
      return expectWaits(inline(7, 8), inline(9, 7, 8));
    });

    it('waits if the action of a form with an id changes', () => {
      const form = (post) =>
        `<form id="new_comment" action="/posts/${post}/comments">${NOTE}</form>`;
      return expectWaits(form(1), form(2));
    });

    const formWith = (name, value) => `<form id="reply">${hidden(name, value)}${NOTE}</form>`;
    for (const name of [
      'annonce_id',
      'token_id',
      'announce',
      'nonce_id',
      'tokenizer',
      'post[id]',
    ]) {
      it(`waits if the hidden ${name} changes`, () =>
        expectWaits(formWith(name, 1), formWith(name, 2)));
    }
    for (const name of [
      '_token',
      'csrfmiddlewaretoken',
      'authenticity_token',
      '_wpnonce',
      '_csrf',
      'order[_token]',
      '__RequestVerificationToken',
      '__Invariant',
      'order[items][0][_persistent_id]',
      'ak_js',
      '_csrf-frontend',
    ]) {
      it(`takes ${name} for a token, and goes on`, async () => {
        expect((await expectGoesOn(formWith(name, 1), formWith(name, 2))).value).to.equal('draft');
      });
    }

    it('waits if the chosen option is removed', () => {
      const form = (...rooms) =>
        `<form><select name="room">${rooms.map((room) => `<option>${room}</option>`).join('')}</select></form>`;
      return expectWaits(
        form('A', 'B', 'C'),
        form('A', 'C'),
        (select) => (select.value = 'B'),
        'select',
      );
    });

    const ids = (...pks) => pks.map((pk, at) => hidden(`form-${at}-id`, pk)).join('');
    const rows = (...texts) =>
      texts.map(
        (text, at) =>
          `<tr><td>${text}</td><td><textarea name="form-${at}-note"></textarea></td></tr>`,
      );

    it('waits if the texts move up by one while the hidden ids above the rows change', () =>
      expectWaits(
        `<form>${ids(1, 2)}${table(rows('1 min', '2 min'))}</form>`,
        `<form>${ids(3, 1, 2)}${table(rows('1 min', '2 min', '3 min'))}</form>`,
      ));

    it('never renumbers fields whose hidden ids lie outside the timer, even before any input', async () => {
      const form = mount(
        `<form>${ids(1, 2)}<visibility-timer poll="/part" target="tbody" interval="1h">${table(rows('Ann', 'Bob'))}</visibility-timer></form>`,
      );
      const timer = form.lastChild;
      await answer(timer, rows('Cy', 'Ann', 'Bob').join(''));
      expect([timer.innerHTML, timer.stale]).to.eql([table(rows('Ann', 'Bob')), true]);
    });

    it("keeps a draft in a record's second row from going under another record", () => {
      const record = (pk) =>
        `<tr id="order-${pk}"><td>${pk}</td></tr><tr><td>Reply${NOTE}</td></tr>`;
      return expectWaits(table([1, 2].map(record)), table([3, 2].map(record)));
    });

    it('goes on once a custom field has been cleared', async () => {
      customElements.define(
        'name-field',
        class extends HTMLElement {
          value = '';
        },
      );
      const list = (...names) =>
        names.map((name) => `<li>${name}<name-field name="n"></name-field></li>`).join('');
      const timer = await expectWaits(list('Ann', 'Bob'), list('Cy', 'Bob'), draft, 'name-field');
      type(timer.querySelector('name-field'), '');
      await answer(timer, list('Cy', 'Bob'));
      expect([timer.innerHTML, timer.stale]).to.eql([list('Cy', 'Bob'), false]);
    });
  });

  describe('input goes only with its record', () => {
    const jobs = (...rows) =>
      rows
        .map(
          ([pk, verb]) =>
            `<li><input type="checkbox" value="${pk}"><a href="/${pk}/${verb}">${verb}</a>${NOTE}</li>`,
        )
        .join('');

    for (const [what, use, selector, isKept] of [
      ['a tick', (box) => box.click(), 'input', (box) => box.checked],
      ['a draft', draft, 'textarea', (field) => field.value === 'draft'],
    ]) {
      it(`keeps ${what} when a link in its row changes`, async () => {
        const { control } = await useAndAnswer(
          jobs([42, 'pause'], [43, 'pause']),
          jobs([42, 'resume'], [43, 'pause']),
          use,
          selector,
        );
        expect([control.isConnected, isKept(control), control.parentNode.firstChild.value]).to.eql([
          true,
          true,
          '42',
        ]);
      });
    }

    const orders = (...pks) =>
      pks.map((pk) => `<li id="o${pk}">${NOTE}<button>Send</button></li>`).join('');

    it('drops a row that nobody is in once its id has gone', async () => {
      expect((await expectGoesOn(orders(1, 2), orders(2))).isConnected).to.equal(false);
    });

    it('keeps that row while the focus is on its button, and lets the others go on', async () => {
      const { timer } = await useAndAnswer(
        orders(1, 2),
        orders(2, 3),
        (field) => (draft(field), field.nextSibling.focus()),
      );
      expect([timer.innerHTML, timer.stale]).to.eql([orders(1, 2, 3), true]);
      document.activeElement.blur();
      await until(() => !timer.stale);
      expect(timer.innerHTML).to.equal(orders(2, 3));
    });

    it("keeps it while its form's Save is pressed, until the click is over", async () => {
      const form = (...pks) => `<form><ul>${orders(...pks)}</ul><input type="button"></form>`;
      const press = (field) => (draft(field), fire(field.form.lastChild, 'pointerdown'));
      const timer = await expectWaits(form(1, 2), form(2), press);
      timer.querySelector('input').click();
      await until(() => !timer.stale);
      expect(timer.innerHTML).to.equal(form(2));
    });
  });

  describe('the focus is never redirected', () => {
    for (const [name, button] of Object.entries({
      'a button with data-pk': (pk) => `<button data-pk="${pk}">Delete</button>`,
      'a plain button': () => '<button>Delete</button>',
    })) {
      it(`takes the focus from ${name} whose row becomes another's`, async () => {
        const list = (...rows) =>
          rows.map(([name, pk]) => `<li>${name}${button(pk)}</li>`).join('');
        await expectGoesOn(
          list(['Bob', 42], ['Ann', 41]),
          list(['Cy', 43], ['Ann', 41]),
          focus,
          'button',
        );
        expect(document.activeElement.localName).to.equal('body');
      });
    }

    it('leaves the focus with its record if ids number the fields', async () => {
      const row = (pk, at) =>
        `<tr id="r${pk}"><td><input type="checkbox" id="id_form-${at}-urgent" name="form-${at}-urgent"></td></tr>`;
      const form = (...pks) =>
        `<form>${pks.map((pk, at) => hidden(`form-${at}-id`, pk)).join('')}${table(pks.map(row))}</form>`;
      await expectGoesOn(form(1, 2), form(3, 1, 2), focus, '#id_form-1-urgent');
      expect([document.activeElement.name, document.activeElement.closest('tr').id]).to.eql([
        'form-2-urgent',
        'r2',
      ]);
    });

    const card = (title, inner) => `<div class="card"><h2>${title}</h2>${inner}</div>`;
    const cards = (build) =>
      card('Builds', `<input type="search"><a href="/builds/${build}">Latest</a><pre>log</pre>`) +
      card('Load', build);

    it("holds nothing back for an empty field's focus, and keeps the card's nodes", async () => {
      const timer = create(cards(1));
      const nodes = [...timer.querySelectorAll('input, pre')];
      nodes[0].focus();
      await answer(timer, cards(2));
      expect([timer.innerHTML, timer.stale, nodes.every((node) => node.isConnected)]).to.eql([
        cards(2),
        false,
        true,
      ]);
    });
  });

  describe('what waits is as small as it can be', () => {
    it('updates a list beside a form that waits', async () => {
      const page = (time, ...pks) =>
        `<ul>${pks.map((pk) => `<li id="p${pk}">${pk}</li>`).join('')}</ul><form>${hidden('timestamp', time)}${NOTE}</form>`;
      const { timer } = await useAndAnswer(page(1, 1), page(2, 2, 1));
      expect([timer.innerHTML, timer.stale]).to.eql([page(1, 2, 1), true]);
    });

    it('updates a heading beside a list that waits', async () => {
      const page = (count, ...names) =>
        `<h2>${count}</h2><ul>${names.map((name) => `<li>${name}${NOTE}</li>`).join('')}</ul>`;
      const { timer } = await useAndAnswer(page(1, 'Ann', 'Bob'), page(2, 'Cy', 'Bob'));
      expect(timer.innerHTML).to.equal(page(2, 'Ann', 'Bob'));
    });

    it('keeps the nodes of a form that nobody uses, although a hidden value is new each time', async () => {
      const form = (time) =>
        `<form>${hidden('timestamp', time)}${table(['<tr><td><details></details></td></tr>'])}</form>`;
      expect((await expectGoesOn(form(1), form(2), () => {}, 'details')).isConnected).to.equal(
        true,
      );
    });
  });
});

describe('an address', () => {
  beforeEach(stubServer);

  for (const written of ["/orders?filter=Status eq 'open'", "“/orders?filter=Status eq 'open'”"]) {
    it(`keeps its last quote in ${written}`, async () => {
      await answer(create('', `poll="${written}"`), 'new');
      expect(fetch.args[0][0].searchParams.get('filter')).to.equal("Status eq 'open'");
    });
  }
});
