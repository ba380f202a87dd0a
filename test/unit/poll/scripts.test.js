import '../../../src/index.ts';
import { answer, create, stubServer, type } from '../../support/pages/polling.js';
import { expect, mount, silence } from '../../support/unit.js';

describe("a script's work in polled content", () => {
  beforeEach(stubServer);

  const list = (...items) => `<ul>${items.join('')}</ul>`;

  for (const [name, added] of [
    ['id', '<li id="m2">Sending</li>'],
    ['text', '<li class="sending"> Hi </li>'],
  ]) {
    it(`gives way to an arriving row with the same ${name}`, async () => {
      const [first, second] = ['<li id="m1">Hi</li>', '<li id="m2">Hi</li>'];
      const timer = create(list(first));
      timer.firstChild.insertAdjacentHTML('beforeend', `${added}<li>Hi</li>`);
      await answer(timer, list(first, second));
      expect(timer.innerHTML).to.equal(list(first, '<li>Hi</li>', second));
    });
  }

  for (const key of ['id', 'data-id']) {
    it(`leaves a row with ${key} out while a filter has it, and up to date`, async () => {
      const rows = (status) =>
        list(`<li ${key}="a"><b>${status}</b></li>`, `<li ${key}="b">B</li>`);
      const timer = create(rows('new'));
      const row = timer.querySelector('li');
      row.remove();
      await answer(timer, rows('paid'));
      expect([timer.textContent, row.textContent]).to.eql(['B', 'paid']);
      timer.firstChild.prepend(row);
      await answer(timer, rows('sent'));
      expect(timer.innerHTML).to.equal(rows('sent'));
    });
  }

  it('is undone under data-poll-reset, even by an unchanged answer', async () => {
    const markup = `${list('<li>One</li>')}<button>Send</button>`;
    const timer = create(markup, 'poll="/part" data-poll-reset');
    const button = timer.lastChild;
    for (let round = 0; round < 2; round++) {
      timer.firstChild.insertAdjacentHTML('beforeend', '<li>Sending</li>');
      button.disabled = true;
      timer.append('Offline');
      await answer(timer, markup);
      expect([timer.innerHTML, button.isConnected]).to.eql([markup, true]);
    }
  });

  it('is undone only in the element that has it, and not what is kept, typed or opened', async () => {
    const page = (inner, kept, outer) =>
      `<div data-poll-reset=""><details${inner}><summary></summary><input></details><p data-poll-keep="">${kept}</p></div><p>${outer}</p>`;
    const timer = create(page('', '', ''));
    const [details, field] = timer.querySelectorAll('details, input');
    Object.assign(details, { open: true, title: 'mine' });
    type(field, 'draft');
    for (const each of timer.querySelectorAll('p')) each.append('mine');
    const added = timer.firstChild.appendChild(document.createElement('textarea'));
    type(added, 'note');
    await answer(timer, page('', '', ''));
    expect([field.isConnected, field.value, added.isConnected]).to.eql([true, 'draft', true]);
    added.remove();
    expect(timer.innerHTML).to.equal(page(' open=""', 'mine', 'mine'));
  });

  for (const comment of ['<!--container-->', '<!---->', '<!--lit-up-->']) {
    it(`is not suspected for a hand-written ${comment}`, async () => {
      const errors = silence('error');
      const timer = create(`<div>a</div>${comment}`);
      await answer(timer, `<div>a</div>${comment}<div>b</div>`);
      expect([timer.textContent, errors()]).to.eql(['ab', []]);
    });
  }

  it('is left to Angular where that is running', async () => {
    const errors = silence('error');
    const timer = mount(
      '<main ng-version="20"><visibility-timer poll="/part" interval="1h"><p>a</p><!--container--></visibility-timer></main>',
    ).firstChild;
    await answer(timer, '<p>a</p><p>b</p><!--container-->');
    expect([timer.textContent, errors().length]).to.eql(['a', 1]);
  });
});
