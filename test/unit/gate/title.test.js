import '../../../src/gate/index.ts';
import { expect, fire, hide, mount, nextTask, show } from '../../support/unit.js';

const gate = (title, attributes = '') =>
  mount(`<visibility-gate hidden-title="${title}" ${attributes}></visibility-gate>`);

describe('hidden-title', () => {
  beforeEach(() => (document.title = 'Inbox'));

  it('is the title, as text, while the tab is hidden', () => {
    gate('  <b>Come  back</b>');
    hide();
    expect(document.title).to.equal('<b>Come back</b>');
    show();
    expect(document.title).to.equal('Inbox');
  });

  it("gives way to the page's latest own title", async () => {
    gate('Come back');
    hide();
    document.title = 'Inbox (1)';
    await nextTask();
    expect(document.title).to.equal('Come back');
    document.title = 'Inbox (2)';
    show();
    expect(document.title).to.equal('Inbox (2)');
  });

  it('follows changes and removals among several gates', () => {
    const [first, second] = [gate('One'), gate('Two')];
    hide();
    const titles = [document.title];
    for (const step of [
      () => first.remove(),
      () => (second.hiddenTitle = 'Three'),
      () => second.remove(),
    ]) {
      step();
      titles.push(document.title);
    }
    expect(titles).to.eql(['One', 'Two', 'Three', 'Inbox']);
  });

  it('is not used in a tab that is shown, nor for one that navigates away', () => {
    gate('Come back', 'watch="viewport"');
    gate('Come back');
    fire(window, 'pagehide');
    expect(document.title).to.equal('Inbox');
  });
});
