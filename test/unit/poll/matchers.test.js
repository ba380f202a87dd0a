// Each matcher has a case in which a node is kept with it, and is not kept without it.

import '../../../src/index.ts';
import { MATCHING } from '../../../src/poll/match/matchers.ts';
import { answer, create, stubServer } from '../../support/pages/polling.js';
import { expect, sinon } from '../../support/unit.js';

const items = (...contents) =>
  `<ul>${contents.map((content) => `<li>${content}</li>`).join('')}</ul>`;
const link = (to, text) => `<a href="/${to}">${text}</a>`;
const card = (...parts) => `<div class="card">${parts.join('')}</div>`;

/** For each: when it is needed, two answers, and the element that must stay the same node. */
const CASES = {
  id: [
    'an id that several lists use',
    ...[
      [1, 3, 2],
      [2, 3, 1],
    ].map(
      (order, n) =>
        `<ul>${order.map((id) => `<li id="r${id}">${n}</li>`).join('')}</ul><ol><li id="r1"></li><li id="r2"></li></ol>`,
    ),
    'ul #r1',
  ],
  markup: ['an unchanged element with no text', items('<hr>', 'Ann'), items('Ann', '<hr>'), 'hr'],
  column: [
    'a cell that takes the value of another',
    ...[
      ['1', '2'],
      ['2', '3'],
    ].map(([a, b]) => `<table><tbody><tr id="r"><td>${a}</td><td>${b}</td></tr></tbody></table>`),
    'td',
  ],
  onlyOne: [
    'a lone block whose link changes',
    `<section>${link(1, 'a')}<pre></pre></section>`,
    `<section>${link(2, 'b')}<pre></pre></section>`,
    'pre',
  ],
  field: [
    'a field that is numbered by its position',
    '<p id="r"><input name="f-0" id="f0"></p>',
    '<p id="r"><input name="f-1" id="f1"></p>',
    'input',
  ],
  keys: [
    'a row that only all its keys together tell apart',
    items(
      link('a', 1) + link('x', 1) + '<hr>',
      link('a', 2) + link('y', 2),
      link('b', 3) + link('x', 3),
    ),
    items(
      link('b', 4) + link('x', 4),
      link('a', 5) + link('y', 5),
      link('a', 6) + link('x', 6) + '<hr>',
    ),
    'hr',
  ],
  feature: [
    'a row that keeps one text',
    items('<b>Ann</b>new<hr>', '<b>Bob</b>new'),
    items('<b>Bob</b>paid', '<b>Ann</b>paid<hr>'),
    'hr',
  ],
  innerRows: [
    'a column whose heading changes',
    card('2', items('a<hr>', 'b')) + card('1', items('c<hr class="c">')),
    card('two', items('c<hr class="c">', 'd')) + card('three', items('a<hr>', 'b', 'e')),
    '.c',
  ],
  card: [
    'one of several cards whose links change',
    card('Builds', link(1, 'x'), '<pre></pre>') + card('Load', link(1, 'y')),
    card('Builds', link(2, 'x'), '<pre></pre>') + card('Load', link(2, 'y')),
    'pre',
  ],
  markupInPlace: [
    'equal rows under a new one',
    items('<hr>', '<hr>'),
    items('new', '<hr>', '<hr>'),
    'hr',
  ],
  place: ['rows in which everything changes', items('1<hr>', '2'), items('3<hr>', '4'), 'hr'],
};

async function isKept(before, after, selector) {
  const timer = create(before);
  const node = timer.querySelector(selector);
  await answer(timer, after);
  expect(timer.innerHTML).to.equal(after);
  const isSame = timer.querySelector(selector) === node;
  timer.remove();
  return isSame;
}

describe('the matcher', () => {
  beforeEach(stubServer);

  for (const name of Object.keys(MATCHING.inList)) {
    const [when, ...pages] = CASES[name];
    it(`${name} is needed for ${when}`, async () => {
      const withIt = await isKept(...pages);
      sinon.stub(MATCHING.inList, name);
      expect([withIt, await isKept(...pages)]).to.eql([true, false]);
    });
  }

  it('across lists is needed for a row with an id that goes to another list', async () => {
    const pages = [
      '<ul><li id="r"></li></ul><ol></ol>',
      '<ul></ul><ol><li id="r"></li></ol>',
      '#r',
    ];
    const withIt = await isKept(...pages);
    sinon.stub(MATCHING, 'acrossLists').returns(new Map());
    expect([withIt, await isKept(...pages)]).to.eql([true, false]);
  });
});
