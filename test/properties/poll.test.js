import fc from 'fast-check';
import '../../src/timer/index.ts';
import { answer, create, stubServer, type } from '../support/pages/polling.js';
import { expect, resetPage, silence } from '../support/unit.js';
import { SEARCH } from './check.js';

const check = (arbitrary, test) =>
  fc.assert(
    fc
      .asyncProperty(arbitrary, test)
      .beforeEach(() => (stubServer(), silence('warn')))
      .afterEach(resetPage),
    { ...SEARCH, includeErrorInReport: true },
  );

const sequenceOf = (item) => fc.array(item, { minLength: 2, maxLength: 8 });

const { children: TREE } = fc.letrec((tie) => ({
  children: fc.array(
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', ' ', '<!--c-->', '<input>'),
      tie('element'),
      tie('element'),
    ),
    { maxLength: 4 },
  ),
  element: fc.record({
    tag: fc.constantFrom('div', 'span', 'section'),
    id: fc.option(fc.nat(7), { freq: 2 }),
    title: fc.constantFrom('', ' title="x"', ' title="y"'),
    children: tie('children'),
  }),
}));

/** An id is used once, and always on the same kind of element. */
function markupOf(children, used = new Set()) {
  const write = (child) => {
    if (!child.tag) return child;
    const hasId = child.id !== null && !used.has(child.id) && used.add(child.id);
    const [tag, id] = hasId ? ['div', ` id="n${child.id}"`] : [child.tag, ''];
    return `<${tag}${id}${child.title}>${markupOf(child.children, used)}</${tag}>`;
  };
  return children.map(write).join('');
}

const FIELD = '<textarea name="reply"></textarea>';
const ROWS = {
  'with ids': ({ n, note }) => `<div id="o${n}"><i>${note}</i><b>Order ${n}</b>${FIELD}</div>`,
  'with no ids': ({ n, note }) => `<li><b>Order ${n}</b><i>${note}</i>${FIELD}</li>`,
  'with the status first': ({ n, note }) => `<li><i>${note}</i><b>Order ${n}</b>${FIELD}</li>`,
  'with fields numbered by position': ({ n, note }, index) =>
    `<li>${index + 1}<b>Order ${n}</b>${note}<textarea id="f${index}" name="f${index}"></textarea></li>`,
  'with no element of their own': ({ n, note }) => `<b>Order ${n}</b><i>${note}</i>${FIELD}`,
};

const STEP = fc.record({
  orders: fc.uniqueArray(fc.record({ n: fc.nat(6), note: fc.constantFrom('new', 'paid', '3') }), {
    selector: ({ n }) => n,
    maxLength: 5,
  }),
  typeIn: fc.option(fc.nat(4)),
  focus: fc.boolean(),
});

function orderOf(field) {
  let label = field;
  while (label.localName !== 'b') label = label.previousElementSibling;
  return label.textContent;
}

describe('under any sequence of answers', () => {
  it('the content equals the last, and a node whose id stays is the same node', () =>
    check(sequenceOf(TREE.map((tree) => markupOf(tree))), async ([first, ...answers]) => {
      const timer = create(first);
      for (const markup of answers) {
        const before = new Map([...timer.querySelectorAll('[id]')].map((node) => [node.id, node]));
        await answer(timer, markup);
        expect(timer.innerHTML).to.equal(markup);
        for (const node of timer.querySelectorAll('[id]')) {
          expect((before.get(node.id) ?? node) === node, node.id).to.equal(true);
        }
      }
    }));

  for (const [name, row] of Object.entries(ROWS)) {
    it(`text typed in rows ${name} is in no other row, and is not lost while its row stays`, () =>
      check(sequenceOf(STEP), async (steps) => {
        const timer = create([7, 8].map((n, index) => row({ n, note: 'new' }, index)).join(''));
        const fields = () => [...timer.querySelectorAll('textarea')];
        const drafts = () => fields().flatMap(({ value }) => value || []);
        let markup;
        let listed = [{ n: 7 }, { n: 8 }];
        for (const { orders, typeIn, focus } of steps) {
          const field = fields()[typeIn];
          if (field) type(field, orderOf(field));
          if (focus) field?.focus();
          const isIn = (list, draft) => list.some(({ n }) => draft === `Order ${n}`);
          const owed = drafts().filter((draft) => isIn(listed, draft) && isIn(orders, draft));
          listed = orders;
          await answer(timer, (markup = orders.map(row).join('')));
          for (const each of fields()) expect(each.value).to.be.oneOf(['', orderOf(each)]);
          expect(drafts()).to.include.members(owed);
        }
        for (const field of fields()) type(field, '');
        document.activeElement.blur();
        await answer(timer, markup);
        expect(timer.innerHTML).to.equal(markup);
      }));
  }
});
