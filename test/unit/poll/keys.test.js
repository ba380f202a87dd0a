import '../../../src/index.ts';
import { answer, create, stubServer, type } from '../../support/pages/polling.js';
import { expect, silence, until } from '../../support/unit.js';

const FIELD = '<textarea name="reply"></textarea>';

describe('a row with no id', () => {
  let warnings;
  beforeEach(() => {
    stubServer();
    warnings = silence('warn');
  });

  /** Types in the first field, and has the server answer. */
  async function typeAndAnswer(before, after, selector = 'textarea') {
    const timer = create(before);
    const field = timer.querySelector(selector);
    type(field, 'draft');
    await answer(timer, after);
    return { timer, field };
  }

  async function expectGoesOn(before, after, selector) {
    const { timer, field } = await typeAndAnswer(before, after, selector);
    expect([timer.innerHTML, timer.contains(field), timer.stale]).to.eql([after, true, false]);
    return field;
  }

  async function expectWaits(before, after, selector) {
    const { timer } = await typeAndAnswer(before, after, selector);
    expect([timer.innerHTML, timer.stale, warnings().length]).to.eql([before, true, 1]);
    return timer;
  }

  const CUSTOMER = '<a href="/customers/7">Ann</a>';
  for (const [name, row] of Object.entries({
    'an action': (n) => `<li>${CUSTOMER}<form action="/${n}"><button>Approve</button></form></li>`,
    'data-id': (n) => `<div data-id="${n}"><button>Approve</button></div>`,
    'hx-delete': (n) => `<li><button hx-delete="/${n}">Delete</button></li>`,
    "a button's value": (n) => `<p>${CUSTOMER}<button name="order" value="${n}">Go</button></p>`,
    'a handler': (n) => `<li><button onclick="approve(${n})">Approve</button></li>`,
    'two forms': (n) =>
      `<div>Ann<form action="/${n}/yes"><button>Yes</button></form><form action="/${n}/no"></form></div>`,
    'cells of its own': (n) =>
      `<div><div>Order ${n}</div><div>${CUSTOMER}</div><div><button formaction="/${n}">Go</button></div></div>`,
    'a menu': (n) =>
      `<li>Order ${n}<ul><li>${CUSTOMER}</li><li><button hx-post="/${n}">Go</button></li></ul></li>`,
  })) {
    it(`and ${name} is never used for another record`, async () => {
      const timer = create(row(42) + row(41));
      const [first, second] = timer.children;
      first.querySelector('button').focus();
      await answer(timer, row(43) + row(41));
      expect(timer.innerHTML).to.equal(row(43) + row(41));
      expect([first.isConnected, second.isConnected]).to.eql([false, true]);
      expect(document.activeElement === document.body).to.equal(true);
    });
  }

  it("is known by its box's value while all else changes", async () => {
    const rows = (...ages) =>
      ages.map((age, n) => `<li>${age} min<input type="checkbox" value="104${n}"></li>`).join('');
    const timer = create(rows(5, 6));
    timer.querySelector('input').click();
    await answer(timer, rows(6, 7));
    expect([timer.innerHTML, timer.querySelector(':checked').value]).to.eql([rows(6, 7), '1040']);
  });

  it('is known by a link whose token changes', () => {
    const rows = (age) =>
      [1, 2]
        .map((n) => `<li>${age + n}<a href="/?o=${n}&amp;_wpnonce=${age}"></a>${FIELD}</li>`)
        .join('');
    return expectGoesOn(rows(5), rows(6));
  });

  const row = (...cells) => `<li>${cells.map((cell) => `<b>${cell}</b>`).join('')}${FIELD}</li>`;
  const named = (name, n) => `<li>${name}<textarea name="r${n}"></textarea></li>`;
  const versioned = (n, version) =>
    `<form action="/${n}">Edit ${version}<input type="hidden" name="v" value="${version}">${FIELD}</form>`;
  for (const [name, [before, after]] of Object.entries({
    'only its date stays': [
      row('Dec 21', 'Ann') + row('Dec 20', 'Bob'),
      row('Dec 21', 'Cy') + row('Dec 20', 'Bob'),
    ],
    // With the cells the other way round, this looks like Ann's row with a new status.
    'only its status stays': [
      row('new', 'Ann') + row('paid', 'Ann'),
      row('new', 'Bob') + row('paid', 'Ann'),
    ],
    // These fields are numbered from the bottom, so a name is no sign of a record.
    "only its field's name stays": [
      named('Ann', 2) + named('Bob', 1),
      named('Cy', 3) + named('Di', 2) + named('Ann!', 1),
    ],
    'its keys are those of its neighbours': [
      row('<a href="/help"></a>Ann') + row('<a href="/help"></a>Bob'),
      row('<a href="/help"></a>Cy'),
    ],
    'only a list inside it stays': ['Ann', 'Bob'].map(
      (name) => `<li>${name}<ul><li>Note${FIELD}</li></ul></li>`,
    ),
    'only a form inside it stays, which its neighbours have too': ['Ann', 'Bob'].map((first) =>
      [first, 'Cy']
        .map((name) => `<div>${name}<ul><li><form action="/reply">${FIELD}</form></li></ul></div>`)
        .join(''),
    ),
    'it gains a key': [
      row('<a href="/1">1</a>') + row('<a href="/2">2</a>'),
      row('<a href="/1">1</a><a href="/1/undo">Undo</a>') + row('<a href="/2">2</a>'),
    ],
    'a hidden value changes beside its action': [
      versioned(1, 1) + versioned(2, 1),
      versioned(1, 2) + versioned(2, 1),
    ],
  })) {
    it(`that holds a draft makes its list wait when ${name}`, () => expectWaits(before, after));
  }

  it('keeps its draft when it goes to another list', async () => {
    const card = `<li data-id="1">Card${FIELD}</li>`;
    const { timer, field } = await typeAndAnswer(
      `<ul id="a">${card}</ul><ul id="b"></ul>`,
      `<ul id="a"></ul><ul id="b">${card}</ul>`,
    );
    expect([timer.contains(field), timer.stale]).to.eql([true, true]);
  });

  it('makes the timer stale until the draft has gone', async () => {
    const after = row('Cy') + row('Bob');
    const timer = await expectWaits(row('Ann') + row('Bob'), after);
    expect(timer.hasAttribute('stale')).to.equal(true);
    const field = timer.querySelector('textarea');
    type(field, '');
    field.dispatchEvent(new Event('change', { bubbles: true }));
    await until(() => !timer.hasAttribute('stale'));
    expect([timer.innerHTML, timer.stale]).to.eql([after, false]);
  });

  for (const [name, list] of Object.entries({
    items: (ids) =>
      `<ul>${ids.map((n) => `<li><a href="/${n}">${n}</a>${FIELD}</li>`).join('')}</ul>`,
    cards: (ids) => ids.map((n) => `<div data-id="${n}">${n}${FIELD}</div>`).join(''),
  })) {
    const column = (title, ...ids) => `<section><h2>${title}</h2>${list(ids)}<input></section>`;

    it(`stays in a column of ${name} whose list and heading change`, async () => {
      const field = await expectGoesOn(
        column('To do: 2', 1, 2) + column('Done', 3),
        column('To do: 3', 4, 1, 2) + column('Done', 5),
      );
      expect(field.parentNode.textContent).to.equal('1');
    });

    it(`leaves a column of ${name} its own draft`, () =>
      expectGoesOn(
        column('To do', 1, 2) + column('Done'),
        column('To do', 2) + column('Done', 1),
        'input',
      ));
  }

  describe('in a form', () => {
    const formset = (attributes, ...records) =>
      `<form${attributes}>${records.map(([id], n) => `<input type="hidden" name="form-${n}-id" value="${id}">`).join('')}<table><tbody>${records
        .map(
          ([, text], n) =>
            `<tr><td>${text}</td><td><textarea name="form-${n}-note"></textarea></td></tr>`,
        )
        .join('')}</tbody></table></form>`;

    for (const attributes of ['', ' id="notes"']) {
      it(`makes the whole <form${attributes}> wait`, () =>
        expectWaits(
          formset(attributes, [1, '5 min'], [2, '6 min']),
          formset(attributes, [3, '0 min'], [1, '7 min'], [2, '8 min']),
        ));
    }

    it('makes the whole answer wait if the form is its target', async () => {
      const before = formset('', [1, '5 min'], [2, '6 min']);
      const timer = create(before, 'poll="/part" target="form"');
      type(timer.querySelector('textarea'), 'draft');
      await answer(timer, `<body>${formset('', [2, '7 min'], [1, '8 min'])}`);
      expect([timer.innerHTML, timer.stale]).to.eql([before, true]);
    });

    it('is numbered anew with the rest, once it is known', async () => {
      const field = await expectGoesOn(
        formset(' id="notes"', [1, 'Ann'], [2, 'Bob']),
        formset(' id="notes"', [3, 'Cy'], [1, 'Ann'], [2, 'Bob']),
      );
      expect(field.name).to.equal('form-1-note');
    });

    it("holds the form back while it is edited, if its field's name passes on", async () => {
      const before = formset(' id="notes"', [1, 'Ann'], [2, 'Bob']);
      const timer = create(before);
      timer.querySelector('textarea').focus();
      await answer(timer, formset(' id="notes"', [2, 'Bob']));
      expect([timer.innerHTML, timer.stale]).to.eql([before, true]);
    });

    const lone = (name, value, ...ids) =>
      `<form action="/save"><input type="hidden" name="${name}" value="${value}">${FIELD}<table><tbody>${ids
        .map((id) => `<tr data-id="${id}"></tr>`)
        .join('')}</tbody></table></form>`;

    it('does not stop a lone form, and nor does a view state', () =>
      expectGoesOn(lone('__VIEWSTATE', 'a', 1), lone('__VIEWSTATE', 'b', 2, 1)));

    it('whose other hidden values change, the warning names the form', async () => {
      await expectWaits(lone('stamp', 'a'), lone('stamp', 'b'));
      expect(warnings()[0]).to.include('<form action="/save">');
    });
  });
});
