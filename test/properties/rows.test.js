// Records come, go, move and change in rows of many shapes, while the user types, ticks and focuses.

import fc from 'fast-check';
import '../../src/timer/index.ts';
import { answer, create, stubServer, type } from '../support/pages/polling.js';
import { expect, resetPage, silence } from '../support/unit.js';
import { SEARCH } from './check.js';

const LANGUAGES = [
  { names: 'Ann Bob Cy Di Ed Flo Gus', states: ['new', 'paid', '$120'], age: (n) => `${n} min` },
  {
    names: '佐藤 鈴木 高橋 田中 伊藤 渡辺 山本',
    states: ['新規', '済', '¥120'],
    age: (n) => `${n}分前`,
  },
  {
    names: 'علي سارة عمر ليلى حسن نور زيد',
    states: ['جديد', 'مدفوع', '١٢٠'],
    age: (n) => `منذ ${n}`,
  },
  { names: '11 12 13 14 15 16 17', states: ['Dec 21', '21.12.', '1,20 €'], age: String },
];

const NOTE = '<textarea name="note"></textarea>';
const name = (text) => `<b>${text}</b>`;

/** In each, a <b> has the record's name. The `keyed` have distinct, steady keys. */
const KEYED = {
  'a link, beside one that all share': (r) =>
    `<li>${r.age}<a href="/customers">${r.state}</a><a href="/${r.id}">${name(r.name)}</a>${NOTE}</li>`,
  'an action': (r) =>
    `<form action="/${r.id}"><i>${r.state}</i>${name(r.name)}${r.age}${NOTE}<button>OK</button></form>`,
  'a hidden field and a token': (r) =>
    `<li>${r.state}<form action="/save"><input type="hidden" name="csrf" value="${r.age}"><input type="hidden" name="id" value="${r.id}">${name(r.name)}${NOTE}<button>OK</button></form></li>`,
  'a box': (r, at) =>
    `<tr><td>${at}</td><td><input type="checkbox" name="pick" value="${r.id}"></td><td>${name(r.name)}</td><td>${r.age}<textarea name="f-${at}"></textarea></td></tr>`,
  'cells that are <div>s': (r) =>
    `<div class="row"><div>${name(r.name)}</div><div>${r.state}</div><div>${r.age}${NOTE}</div><div><button hx-delete="/${r.id}">X</button></div></div>`,
  'data-id': (r) =>
    `<p data-id="${r.id}">${r.state}<input type="checkbox">${name(r.name)}<button>OK</button></p>`,
};

/** A list of these may have to wait. */
const UNKEYED = {
  // If the customer's link was one row's alone, and passes on, that row's record may still be there.
  'a link, beside one that some records share': (r) =>
    `<li>${r.age}<a href="/customers/${r.id % 2}">${r.state}</a><a href="/${r.id}">${name(r.name)}</a>${NOTE}</li>`,
  'texts alone': (r) => `<li><i>${r.state}</i>${name(r.name)}<input type="checkbox">${NOTE}</li>`,
  'a link that all share': (r) => `<div><a href="/help">${r.age}</a>${name(r.name)}${NOTE}</div>`,
  'fields numbered by position': (r, at) =>
    `<tr><td>${name(r.name)}</td><td>${r.state}</td><td><textarea id="f${at}" name="form-${at}-note"></textarea></td></tr>`,
};

const listOf = (rows) =>
  rows.startsWith('<tr')
    ? `<table><tbody class="list">${rows}</tbody></table>`
    : `<div class="list">${rows}</div>`;

const STEP = fc.record({
  records: fc.uniqueArray(fc.record({ id: fc.nat(6), state: fc.nat(2), age: fc.nat(3) }), {
    selector: ({ id }) => id,
    minLength: 1,
    maxLength: 5,
  }),
  typeIn: fc.option(fc.nat(4)),
  tick: fc.option(fc.nat(4)),
  focus: fc.option(fc.tuple(fc.constantFrom('button', 'textarea'), fc.nat(4))),
});

const FIRST = [5, 6].map((id) => ({ id, state: 0, age: 0 }));

const nameAt = (element) => element.closest('.list > *').querySelector('b').textContent;

/** `check` runs after each answer. */
function forAnyHistory(pageOf, check) {
  const histories = fc.tuple(
    fc.constantFrom(...LANGUAGES),
    fc.array(STEP, { minLength: 2, maxLength: 8 }),
  );
  const property = fc.asyncProperty(histories, async ([language, steps]) => {
    const names = language.names.split(' ');
    const markupOf = (records) =>
      pageOf(
        records.map(({ id, state, age }) => ({
          id,
          name: names[id],
          state: language.states[state],
          age: language.age(age),
        })),
      );
    const timer = create(markupOf(FIRST));
    const nth = (selector, at) => timer.querySelectorAll(selector)[at];
    /** Each element that the user has used, with the name of its record at that time. */
    const used = new Map();
    const use = (element, action) =>
      element && (action(element), used.set(element, nameAt(element)));
    let listed = FIRST;
    for (const { records, typeIn, tick, focus } of steps) {
      use(nth('textarea', typeIn), (field) => type(field, 'draft'));
      use(nth('[type=checkbox]', tick), (box) => (box.checked = true));
      if (focus) use(nth(...focus), (element) => element.focus());
      const isIn = (list, name) => list.some(({ id }) => names[id] === name);
      const hasInput = (element) => element.checked || element.value === 'draft';
      const owed = [...used].filter(
        ([element, name]) =>
          element.isConnected && hasInput(element) && isIn(listed, name) && isIn(records, name),
      );
      listed = records;
      const markup = markupOf(records);
      await answer(timer, markup);
      for (const [element, name] of used) {
        const isInUse = hasInput(element) || element === document.activeElement;
        if (element.isConnected && isInUse) expect(nameAt(element)).to.equal(name);
        else used.delete(element);
      }
      for (const [element, name] of owed)
        expect(element.isConnected, `input of ${name}`).to.equal(true);
      if (!timer.stale) expect(timer.innerHTML).to.equal(markup);
      await check?.(timer, markup, names);
    }
  });
  return fc.assert(
    property.beforeEach(() => (stubServer(), silence('warn'))).afterEach(resetPage),
    { ...SEARCH, numRuns: 150, includeErrorInReport: true },
  );
}

describe('input and the focus stay with their record', () => {
  for (const [shape, row] of Object.entries(KEYED)) {
    it(`in rows with ${shape}, whose list never waits`, () =>
      forAnyHistory(
        (records) => listOf(records.map(row).join('')),
        async (timer, markup) => {
          expect(console.warn.args).to.eql([]);
          // A row that has gone stays for as long as it is edited.
          if (!timer.stale) return;
          document.activeElement.blur();
          await answer(timer, markup);
          expect([timer.stale, timer.innerHTML]).to.eql([false, markup]);
        },
      ));
  }

  for (const [shape, row] of Object.entries(UNKEYED)) {
    it(`in rows with ${shape}`, () =>
      forAnyHistory((records) => listOf(records.map(row).join(''))));
  }

  for (const attributes of ['', ' id="notes"']) {
    it(`in a <form${attributes}>, which never submits one record's input with another's id`, () =>
      forAnyHistory(
        (records) =>
          `<form${attributes}>${records.map(({ id }, at) => `<input type="hidden" name="form-${at}-id" value="${id}">`).join('')}${listOf(
            records.map(UNKEYED['fields numbered by position']).join(''),
          )}</form>`,
        (timer, _, names) => {
          const data = new FormData(timer.firstChild);
          for (const field of timer.querySelectorAll('textarea')) {
            const id = data.get(field.name.replace('note', 'id'));
            if (field.value && id) expect(names[id]).to.equal(nameAt(field));
          }
        },
      ));
  }
});
