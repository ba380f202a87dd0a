import '../../../src/index.ts';
import '../../support/fakes/fake-player.js';
import { expect, fakeClock, hide, mount, nextTask, sinon, until } from '../../support/unit.js';

/** A form's fields hide its members of the same names. */
const form = (content = '') =>
  `<form><input name="children"><input name="slot"><button name="remove"></button>${content}</form>`;

describe('a form whose fields are named like its own members', () => {
  it('lets its gate go offscreen', async () => {
    const gate = mount(`<visibility-gate watch="viewport">${form()}</visibility-gate>`);
    await until(() => gate.state === 'visible');
    gate.style.marginTop = '5000px';
    await until(() => gate.state === 'offscreen');
  });

  it("is the gate's content, and gets its focus back", () => {
    const clock = fakeClock();
    const gate = mount(`<visibility-gate idle-after="1s">${form()}</visibility-gate>`);
    const field = gate.querySelector('input');
    field.focus();
    clock.tick(1000);
    expect(document.activeElement === field).to.equal(false);
    gate.markActive();
    expect(document.activeElement === field).to.equal(true);
  });

  it('is unmounted', () => {
    const gate = mount(
      `<visibility-gate mode="unmount"><template>${form()}</template></visibility-gate>`,
    );
    expect(gate.querySelectorAll('form').length).to.equal(1);
    hide();
    expect(gate.querySelectorAll('form').length).to.equal(0);
  });

  it('is searched for players', async () => {
    const content = form('<fake-player></fake-player>');
    const wrapper = mount(`<visibility-video autoplay>${content}</visibility-video>`);
    await nextTask();
    expect(wrapper.media.commands).to.eql(['play']);
  });

  it('is replaced by a poll', async () => {
    sinon.stub(window, 'fetch').resolves(new Response('Booked'));
    const timer = mount(`<visibility-timer poll="/room" immediate>${form()}</visibility-timer>`);
    await until(() => timer.innerHTML === 'Booked');
  });
});
