import '../../../src/index.ts';
import { answer, create, stubServer, type } from '../../support/pages/polling.js';
import { expect, mount, nextTask, silence, until } from '../../support/unit.js';

describe('a poll changes only what the server changed:', () => {
  beforeEach(stubServer);

  it('nothing when the first answer equals the page', async () => {
    const markup = '<div id="chart"></div><details><summary>More</summary></details>';
    const timer = create(markup);
    timer.firstChild.innerHTML = '<svg></svg>';
    timer.lastChild.open = true;
    const before = timer.innerHTML;
    await answer(timer, markup);
    expect(timer.innerHTML).to.equal(before);
  });

  it('a new token in each form, and not the draft beside it', async () => {
    const form = (name, token) =>
      `<form><input type="hidden" name="csrf" value="${name + token}">${name}<textarea></textarea></form>`;
    const timer = create(form('Ann', 1) + form('Bob', 1));
    type(timer.lastChild[1], 'draft');
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(timer, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value'],
    });
    await answer(timer, form('Ann', 2) + form('Bob', 2));
    await nextTask();
    expect(changes.map(({ target }) => target.value)).to.eql(['Ann2', 'Bob2']);
    expect(timer.lastChild[1].value).to.equal('draft');
  });

  it("its own classes and styles, and not a script's", async () => {
    const timer = create('<p class="a b" style="width: 1px; top: 0px"></p>');
    timer.firstChild.classList.replace('b', 'mine');
    timer.firstChild.style.color = 'red';
    await answer(timer, '<p class="c b" style="width: 2px" @click="x"></p>');
    expect(timer.innerHTML).to.equal(
      '<p class="mine c" style="width: 2px; color: red;" @click="x"></p>',
    );
  });

  it('a cell, in rows that a script has sorted, wrapped or added to', async () => {
    const timer = create('<p id="a">1</p><p id="b">2</p><p id="c">3</p>');
    const [a, , c] = timer.children;
    timer.prepend(c);
    timer.appendChild(document.createElement('div')).append(a, 'mine');
    await answer(timer, '<p id="a">7</p><p id="b">8</p><p id="c">3</p>');
    expect(timer.textContent).to.equal('387mine');
  });

  it('a row that a script has dismissed, which comes back once the server changes it', async () => {
    const rows = (a, b) => `<p id="a">${a}</p><p id="b">${b}</p>`;
    const timer = create(rows(1, 1));
    timer.firstChild.remove();
    await answer(timer, rows(1, 2));
    expect(timer.textContent).to.equal('2');
    await answer(timer, rows(3, 2));
    const back = timer.firstChild;
    await answer(timer, `<p id="b">2</p><p id="a">4</p>`);
    expect([timer.textContent, timer.lastChild === back]).to.eql(['24', true]);
  });

  for (const [how, rewrite] of Object.entries({
    replaced: (p) => (p.textContent = 'just now'),
    translated: (p) => (p.innerHTML = '<font>midi</font>'),
    highlighted: (p) => p.firstChild.splitText(3).before(document.createElement('mark')),
  })) {
    it(`a text that a script has ${how}, once the server changes it`, async () => {
      const timer = create('<p>at noon</p>0');
      rewrite(timer.firstChild);
      const rewritten = timer.firstChild.outerHTML;
      await answer(timer, '<p>at noon</p>1');
      expect(timer.innerHTML).to.equal(`${rewritten}1`);
      await answer(timer, '<p>at one</p>1');
      expect(timer.innerHTML).to.equal('<p>at one</p>1');
    });
  }

  it('all of the content that a script has put in after connecting it, or in its place', async () => {
    const timer = create('');
    timer.append('Loading');
    await answer(timer, '<b>1</b><i>2</i>');
    timer.textContent = 'Loading again';
    await answer(timer, '<b>1</b><i>3</i>');
    expect(timer.innerHTML).to.equal('<b>1</b><i>3</i>');
  });

  it('nothing in an element with data-poll-keep, for as long as the answer has it', async () => {
    const drawn = '<div data-poll-keep="" class="drawn"><svg></svg></div>';
    const timer = create(`<div>0</div>${drawn}`);
    await answer(timer, '<div>1</div><div>2</div><div data-poll-keep>Loading</div>');
    expect(timer.innerHTML).to.equal(`<div>1</div><div>2</div>${drawn}`);
    await answer(timer, '<div>1</div><div>2</div><div>3</div>');
    expect(timer.innerHTML).to.equal('<div>1</div><div>2</div><div>3</div>');
  });

  for (const [field, before, after, shown] of [
    ['color', '#FF0000', '#00FF00', '#00ff00'],
    ['range', '', '7', '7'],
    ['email', ' a@b ', 'c@d', 'c@d'],
  ]) {
    it(`an untouched field of type ${field}, and not a touched one`, async () => {
      const fields = (value) =>
        [...'ab'].map((name) => `<input type="${field}" name="${name}" value="${value}">`).join('');
      const timer = create(fields(before));
      type(timer.lastChild, field === 'color' ? '#123456' : '3');
      const entered = timer.lastChild.value;
      await answer(timer, fields(after));
      expect([timer.firstChild.value, timer.lastChild.value]).to.eql([shown, entered]);
    });
  }

  it("a field again, once the server has caught up with the user's entry", async () => {
    const timer = create('<textarea>a</textarea>');
    type(timer.firstChild, 'b');
    await answer(timer, '<textarea>b</textarea>');
    await answer(timer, '<textarea>c</textarea>');
    expect(timer.firstChild.value).to.equal('c');
  });

  it("the default among radio buttons, and not the user's choice", async () => {
    const radios = (chosen) =>
      [0, 1, 2]
        .map((n) => `<input type="radio" name="r" value="${n}" ${n === chosen ? 'checked' : ''}>`)
        .join('');
    const timer = create(radios(0));
    const chosen = () => timer.querySelector(':checked').value;
    await answer(timer, radios(1));
    expect(chosen()).to.equal('1');
    timer.children[0].click();
    await answer(timer, radios(2));
    expect(chosen()).to.equal('0');
  });

  it('not the text that the user wrote in editable content', async () => {
    const timer = create('<p contenteditable>a</p>0');
    type(timer.firstChild, 'mine');
    await answer(timer, '<p contenteditable>b</p>1');
    expect(timer.textContent).to.equal('mine1');
  });

  it('inside a declared shadow root', async () => {
    customElements.define('in-shadow', class extends HTMLElement {});
    const card = (count) =>
      `<p><template shadowrootmode="open"><in-shadow>${count}</in-shadow><script>x()</script></template>light</p>`;
    const timer = create('');
    await answer(timer, card(1));
    const inner = timer.firstChild.shadowRoot.firstChild;
    await answer(timer, card(2));
    expect([timer.innerHTML, inner.parentNode.innerHTML, inner.matches(':defined')]).to.eql([
      '<p>light</p>',
      '<in-shadow>2</in-shadow>',
      true,
    ]);
  });

  it('in a form whose fields are named like its members', async () => {
    const names =
      'id parentNode firstChild nextSibling childNodes attributes getAttribute insertBefore remove localName isConnected';
    const fields = names.replace(/(\w+) ?/g, '<input name="$1">');
    const form = (id, more = '') => `<form id="${id}" title="${more}">${fields}${more}</form>`;
    const timer = create(form('a') + form('b') + form('c'));
    await answer(timer, form('c', 'x') + form('a'));
    expect(timer.innerHTML).to.equal(form('c', 'x') + form('a'));
  });

  it("a gate's template, which is then stamped again", async () => {
    const gate = (text) => `<visibility-gate><template><p>${text}</p></template></visibility-gate>`;
    const timer = create(gate('a'));
    await answer(timer, gate('b'));
    await until(() => timer.textContent === 'b');
  });

  it('the children of a timer inside it, whichever of the two was last', async () => {
    const inner = (markup) =>
      `<visibility-timer poll="/in" interval="1h">${markup}</visibility-timer>`;
    const timer = create(`0${inner('waiting')}`);
    await answer(timer.lastChild, '<b>half</b>');
    await answer(timer, `1${inner('waiting')}`);
    expect(timer.textContent).to.equal('1half');
    await answer(timer, `1${inner('<i>done</i>')}`);
    expect(timer.textContent).to.equal('1done');
  });

  it('a text among the children that a framework has marked, but none of those children', async () => {
    const errors = silence('error');
    const list = (...items) => `<!--[-->${items.map((item) => `<p>${item}</p>`).join('')}<!--]-->`;
    const timer = create(list('a'));
    await answer(timer, list('b'));
    await answer(timer, list('b', 'c'));
    await answer(timer, list());
    expect([timer.innerHTML, errors().length]).to.eql([list('b'), 1]);
    expect(errors()[0]).to.include('refresh them on tick');
  });

  it('nothing for a subclass with a poll() method, or to a status that the page gave', async () => {
    class OwnPoll extends customElements.get('visibility-timer') {
      poll() {}
    }
    customElements.define('own-poll', OwnPoll);
    const timer = mount('<own-poll status="live" target="_top ?"></own-poll>');
    const errors = silence('error');
    timer.refresh();
    await nextTask();
    expect([fetch.callCount, timer.getAttribute('status'), errors()]).to.eql([0, 'live', []]);
  });
});
