// What `poll` does to the page. What servers really send is in test/e2e/poll.test.js.

import '../../../src/index.ts';
import { answer, create, stubServer } from '../../support/pages/polling.js';
import { expect, mount, nextTask, silence } from '../../support/unit.js';

describe('a polling timer', () => {
  beforeEach(stubServer);

  it('does not touch content that has not changed, and keeps the nodes when it has', async () => {
    const timer = create('<b>1</b><i>2</i><u>3</u>');
    const before = [...timer.children];
    await answer(timer, '<b>1</b><i>2</i><u>3</u>');
    before[1].className = 'enhanced';
    await answer(timer, '<b>1</b><i>2</i><u>3</u>');
    expect([...timer.children].map((child) => before.indexOf(child))).to.eql([0, 1, 2]);
    await answer(timer, '<b>1</b><i>9</i><u>3</u>');
    expect([...timer.children].map((child) => before.indexOf(child))).to.eql([0, 1, 2]);
    expect(timer.innerHTML).to.equal('<b>1</b><i class="enhanced">9</i><u>3</u>');
  });

  it('changes at once while the user has the focus there, and keeps what they entered', async () => {
    const form = (score) => `<form>${score}<input name="a"><input type="checkbox"></form>`;
    const timer = create(form(0));
    const [text, box] = timer.firstChild;
    text.focus();
    Object.assign(text, { value: 'draft' });
    box.checked = true;
    await answer(timer, form(1));
    await answer(timer, form(2));
    expect([timer.textContent, document.activeElement]).to.eql(['2', text]);
    expect([timer.firstChild[0].value, timer.firstChild[1].checked]).to.eql(['draft', true]);
  });

  it('leaves a child that the server has not changed as the user or the page left it', async () => {
    const page = (score) => `<details><summary>Rules</summary></details>${score}<canvas></canvas>`;
    const timer = create(page(0));
    const [details, canvas] = timer.children;
    await answer(timer, page(0));
    details.open = true;
    canvas.width = 50;
    await answer(timer, page(1));
    await answer(timer, page(2));
    expect([timer.textContent, details.isConnected, canvas.isConnected]).to.eql([
      'Rules2',
      true,
      true,
    ]);
  });

  it("keeps the options and files that the user chose, and takes the server's otherwise", async () => {
    const options = (chosen) =>
      [...'abc'].map((name) => `<option ${name === chosen ? 'selected' : ''}>${name}`).join('');
    const form = (chosen) => `<form><select name="one">${options(chosen)}</select>
      <select name="many" multiple>${options()}</select>
      <select name="untouched">${options(chosen)}</select><input type="file"></form>`;
    const timer = create(form());
    const [one, many, , upload] = timer.firstChild;
    one.value = 'b';
    many[0].selected = many[2].selected = true;
    const transfer = new DataTransfer();
    transfer.items.add(new File([], 'photo.png'));
    upload.files = transfer.files;
    await answer(timer, form('c'));
    const chosen = [...timer.querySelectorAll(':checked')].map(({ value }) => value);
    expect([...chosen, timer.firstChild[3].files[0]?.name]).to.eql([...'bacc', 'photo.png']);
  });

  it('keeps a selection in a text of which another part changes', async () => {
    const timer = create('<p>Score 0</p>');
    const text = timer.firstChild.firstChild;
    getSelection().setBaseAndExtent(text, 0, text, 5);
    await answer(timer, '<p>Score 12</p>');
    expect([timer.textContent, String(getSelection())]).to.eql(['Score 12', 'Score']);
  });

  it('finds its own place in its own page, among timers with no id', async () => {
    const timers = (...texts) =>
      texts
        .map((text) => `<visibility-timer poll interval="1h">${text}</visibility-timer>`)
        .join('');
    const second = mount(`<div>${timers('a', 'b')}</div>`).lastChild;
    await answer(second, `<!doctype html><h1>Page</h1>${timers('c', 'd')}`);
    expect(second.innerHTML).to.equal('d');
  });

  it('takes poll="true" for its own page too', async () => {
    const timer = create('old', 'poll="true"');
    await answer(timer, `<!doctype html><h1>Page</h1>${timer.outerHTML.replace('old', 'new')}`);
    expect(timer.innerHTML).to.equal('new');
  });

  it('lets polled content poll, but no deeper', async () => {
    const next = (page) =>
      `<visibility-timer poll="/part?${page}" interval="1h"></visibility-timer>`;
    const timer = create('');
    await answer(timer, next(1));
    await answer(timer.firstChild, next(2));
    expect([...timer.querySelectorAll('*')].map(({ poll }) => poll)).to.eql(['/part?1', undefined]);
  });

  it('reads an address and a selector as an editor leaves them', async () => {
    const timer = create('', 'poll=" “/part?a=1” " select="[title=“b”]"');
    await answer(timer, '<p>no</p><p title="b">yes</p>');
    expect([timer.innerHTML, fetch.args[0][0].search]).to.eql(['yes', '?a=1']);
  });

  for (const [name, value] of [
    ...['javascript:alert(1)', 'data:text/html,<b>', 'file:///etc', 'blob:x', 'http://'].map(
      (address) => ['poll', address],
    ),
    ['poll', 'a'.repeat(9000)],
    ['select', 'p >'],
    ['select', ''],
    ['target', 'p >'],
  ]) {
    it(`says so once and asks nothing for ${name}="${value.slice(0, 20)}"`, async () => {
      const errors = silence('error');
      const timer = create('old', '');
      Object.assign(timer, { poll: '/part', [name]: value });
      timer.refresh();
      timer.refresh();
      await nextTask();
      expect([errors().length, fetch.callCount, timer.innerHTML]).to.eql([1, 0, 'old']);
      expect(errors()[0]).to.include(`<visibility-timer> ${name}="`);
    });
  }
});
