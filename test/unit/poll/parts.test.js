import '../../../src/index.ts';
import { answer, create, failureOf, stubServer } from '../../support/pages/polling.js';
import { expect, mount, silence } from '../../support/unit.js';

const ROW = '<tr><td>a</td><td>1</td></tr>';
const table = (rows) =>
  `<table><thead><tr><th>Name</th></tr></thead><tbody>${rows}</tbody></table>`;
const page = (body) => `<!doctype html><title>Page</title><body>${body}`;

describe('the part of an answer that a timer takes', () => {
  let errors;
  beforeEach(() => {
    stubServer();
    errors = silence('error');
  });

  const TARGET = 'poll="/part" target="tbody"';
  for (const [from, markup, more = ''] of [
    ['a fragment', ROW],
    ['a whole page', page(table(ROW))],
    ['the timer itself', `<visibility-timer ${TARGET}>${table(ROW)}</visibility-timer>`],
    ['a selected part', `${table('')}<table id="b"><tbody>${ROW}</table>`, 'select="#b tbody"'],
  ]) {
    it(`is the rows for its target, from ${from}`, async () => {
      const timer = create(table('<tr><td>old</td></tr>'), `${TARGET} ${more}`);
      await answer(timer, markup);
      expect([timer.innerHTML, timer.interval]).to.eql([table(ROW), '1h']);
      expect(fetch.args[0][1].headers.accept).to.match(/^text\/html/);
    });
  }

  it('is the options for a list, in which the choice stays', async () => {
    const timer = create('<select><option>a<option>b</select>', 'poll="/part" target="select"');
    timer.firstChild.value = 'b';
    await answer(timer, '<option selected>c<option>b<option>a');
    expect([timer.textContent, timer.firstChild.value]).to.eql(['cba', 'b']);
  });

  it('is only the body of a page with an image for readers without scripts', async () => {
    const timer = create('');
    await answer(
      timer,
      '<html><head><noscript><img></noscript><title>T</title><style></style></head><p>a',
    );
    expect(timer.innerHTML).to.equal('<p>a</p>');
  });

  it('is all of a fragment that only mentions a page or a cell', async () => {
    const timer = create('');
    await answer(timer, '<style></style><iframe srcdoc="<html><td>"></iframe><!-- <body> -->');
    expect(timer.childNodes.length).to.equal(3);
  });

  const LOGIN = page('<main><input type="password"></main>');
  for (const [name, attributes, markup, cause, told] of [
    ['rows with no target', 'poll="/part"', ROW, /target=/, 1],
    ['selected rows with no target', 'poll="/part" select="tbody"', table(ROW), /target=/, 1],
    ['a target that the timer lacks', TARGET, ROW, /matches target="tbody"/, 1],
    ['a target that the page lacks', 'poll="/part" target="p"', page('a'), /matches target="p"/, 1],
    ['no match for select', 'poll="/part" select="h1"', '<p></p>', /matches select="h1"/, 1],
    ['its own page without it', 'poll', page('<p>Gone</p>'), /lacks the timer/, 0],
    ['a login page', 'poll="/part"', LOGIN, /password/, 0],
    ['a login form that select matches', 'poll="/part" select="main"', LOGIN, /password/, 0],
    ["an app's shell", 'poll="/part"', page('<div id="app"></div><script></script>'), /lacks/, 0],
    [
      'a placeholder',
      'poll="/part"',
      '<!--$?--><template id="B:0"></template>…<!--/$-->',
      /streaming/,
      0,
    ],
  ]) {
    it(`is none for ${name}, and the cause is named`, async () => {
      const timer = create('<p>old</p>', attributes);
      await failureOf(timer, markup);
      expect(await failureOf(timer, markup)).to.match(cause);
      expect([timer.innerHTML, timer.status, errors().length]).to.eql([
        '<p>old</p>',
        'error',
        told,
      ]);
    });
  }

  it('is none of a whole page after fragments, until the address is a new one', async () => {
    const timer = create('');
    await answer(timer, '<p>a</p>');
    expect(await failureOf(timer, page('<p>Sorry</p>'))).to.include('lacks the timer');
    timer.poll = '/page';
    await answer(timer, page('<p>b</p>'));
    expect(timer.textContent).to.equal('b');
  });

  describe('among timers with no id', () => {
    const rows = (label, values) =>
      Object.entries(values)
        .map(
          ([name, value]) =>
            `<p>${label && name}<visibility-timer poll interval="1h">${value}</visibility-timer></p>`,
        )
        .join('');
    const second = (label) =>
      mount(`<div>${rows(label, { a: 1, b: 2, c: 3 })}</div>`).children[1].lastChild;

    it('is its own, by the text round it', async () => {
      const timer = second(true);
      await answer(timer, page(rows(true, { b: 5, c: 6, d: 7 })));
      expect(timer.textContent).to.equal('5');
      expect(await failureOf(timer, page(rows(true, { a: 1, c: 6 })))).to.include(
        'give each an id',
      );
    });

    it('is none if one has gone and nothing tells which', async () => {
      const failure = await failureOf(second(''), page(rows('', { b: 5, c: 6 })));
      expect(failure).to.include('give each an id');
    });
  });

  it("includes a change of paused or interval, and leaves the page's own changes", async () => {
    const job = (attributes) =>
      `<visibility-timer poll="/part" ${attributes}>Job</visibility-timer>`;
    const timer = create('');
    timer.interval = '2h';
    await answer(timer, job('interval="1h"'));
    expect(timer.interval).to.equal('2h');
    await answer(timer, job('interval="3h" paused'));
    expect([timer.interval, timer.paused]).to.eql(['3h', true]);
    await answer(timer, job('interval="3h"'));
    expect(timer.paused).to.equal(false);
  });
});
