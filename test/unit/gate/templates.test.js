import '../../../src/gate/index.ts';
import {
  expect,
  fakeClock,
  hide,
  mount,
  nextTask,
  setVisibility,
  show,
  silence,
} from '../../support/unit.js';

const gate = (attributes = '', content = '<template><p>lazy</p></template>') =>
  mount(`<visibility-gate ${attributes}>${content}</visibility-gate>`);

describe("a gate's template", () => {
  for (const state of ['hidden', 'prerender']) {
    it(`waits while the state is ${state}, and is stamped once`, async () => {
      setVisibility(state);
      const element = gate();
      await nextTask();
      expect(element.textContent).to.equal('');
      show();
      const stamped = element.querySelector('p');
      hide();
      show();
      await nextTask();
      expect([...element.querySelectorAll('p')]).to.eql([stamped]);
    });
  }

  it('is removed while away and stamped afresh with mode="unmount"', () => {
    const element = gate('mode="unmount"', 'a<template>b<p>c</p></template>d');
    const first = element.querySelector('p');
    first.after('added by its own script');
    hide();
    expect(element.textContent).to.equal('ad');
    show();
    expect(element.textContent).to.equal('abcd');
    expect(element.querySelector('p')).not.to.equal(first);
  });

  it('stays if a listener of blur opens the gate again as it closes', () => {
    const clock = fakeClock();
    const element = gate('mode="unmount" idle-after="1s"', '<template><input></template>');
    const field = element.querySelector('input');
    field.focus();
    field.addEventListener('blur', () => element.markActive());
    clock.tick(1000);
    expect([element.state, field.isConnected]).to.eql(['visible', true]);
  });

  it('warns of a script that a consent tool has given another type', () => {
    const warnings = silence('warn');
    gate('', '<template><script type="application/ld+json">{}</script></template>');
    expect(warnings()).to.eql([]);
    gate('', '<template><script type="text/plain">start()</script></template>');
    expect(warnings().join()).to.include('script of type "text/plain"');
  });

  it('leaves its room while it is unmounted, also in a gate as wide as its content', () => {
    const element = gate(
      'mode="unmount" style="display: inline-block"',
      '<template><div style="width: 70px; height: 50px"></div></template>',
    );
    hide();
    expect([element.querySelector('div'), element.offsetWidth, element.offsetHeight]).to.eql([
      null,
      70,
      50,
    ]);
  });

  it('can be added later, and takes its content along when removed', async () => {
    const element = gate('', '');
    element.innerHTML = '<template>a</template><template>b</template>';
    await nextTask();
    expect(element.textContent).to.equal('ab');
    element.firstChild.remove();
    await nextTask();
    expect(element.textContent).to.equal('b');
  });

  it('is not stamped again in a clone or in saved HTML', async () => {
    const element = gate();
    const copies = mount(`<div>${element.outerHTML}</div>`);
    copies.append(element.cloneNode(true));
    await nextTask();
    expect(copies.textContent).to.equal('lazylazy');
  });

  it("is left alone if it carries another library's directive", () => {
    const theirs = [
      'x-if="false"',
      'x-for="a in b"',
      'data-x-teleport="p"',
      'v-if="a"',
      '#default',
    ];
    const markup = theirs.map((attribute) => `<template ${attribute}>theirs</template>`).join('');
    const element = gate(
      '',
      `${markup}<template id="a" data-for="b" data-v-1f wire:key="c">ours</template>`,
    );
    expect(element.textContent).to.equal('ours');
  });

  it('leaves a template inside it alone', async () => {
    const element = gate('', '<template>outer<template>inner</template></template>');
    await nextTask();
    expect(element.textContent).to.equal('outer');
  });
});
