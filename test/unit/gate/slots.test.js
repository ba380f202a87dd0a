import '../../../src/gate/index.ts';
import { expect, fakeClock, hide, mount, nextTask, show, until } from '../../support/unit.js';

const gate = (attributes, content) =>
  mount(`<visibility-gate ${attributes}>${content}</visibility-gate>`);

const shown = (element) =>
  [...element.querySelectorAll('[id]')]
    .filter((each) => each.checkVisibility({ visibilityProperty: true }))
    .map(({ id }) => id);

const BOTH = '<input id="content"><button id="away" slot="hidden">away</button>';

describe('<visibility-gate>', () => {
  it('registers alone', () => {
    expect(customElements.get('visibility-timer')).to.equal(undefined);
  });

  it('swaps its slots before it fires statechange', () => {
    const element = gate('', BOTH);
    const seen = [shown(element)];
    element.addEventListener('statechange', () => seen.push(shown(element)));
    hide();
    show();
    expect(seen).to.eql([['content'], ['away'], ['content']]);
  });

  it('keeps what is not shown from taking focus', () => {
    const [input, button] = gate('', BOTH).children;
    button.focus();
    hide();
    input.focus();
    expect(document.activeElement).to.equal(document.body);
  });

  it("prefers the state's own slot, while that has content", () => {
    const clock = fakeClock();
    const element = gate('idle-after="1s"', `${BOTH}<p id="idle" slot="idle">idle</p>`);
    clock.tick(1000);
    expect(shown(element)).to.eql(['idle']);
    element.lastChild.remove();
    expect(shown(element)).to.eql(['away']);
  });

  it("stops its content's endless animations while idle, and not its placeholder's", async () => {
    const clock = fakeClock();
    const element = gate('idle-after="1s"', '<p>a</p><p></p><p slot="idle">b</p>');
    const [light, host, placeholder] = element.children;
    host.attachShadow({ mode: 'open' }).innerHTML = '<b>c</b>';
    const animations = [light, host.shadowRoot.firstChild, placeholder].map((each) =>
      each.animate({ opacity: 0 }, { duration: 1000, iterations: Infinity }),
    );
    const rates = () => animations.map(({ playbackRate }) => playbackRate);
    clock.tick(1000);
    await nextTask();
    expect(rates()).to.eql([0, 0, 1]);
    element.markActive();
    expect(rates()).to.eql([1, 1, 1]);
  });

  it('lets a finite animation run, and stops SMIL and what is added while it is closed', async () => {
    const clock = fakeClock();
    const SMIL =
      '<svg><svg><animate attributeName="x" to="9" dur="1s" repeatCount="indefinite"/></svg></svg>';
    const element = gate(
      'idle-after="1s"',
      `<style>@keyframes turn { to { rotate: 1turn } }</style><p style="animation: turn 60s"></p>${SMIL}`,
    );
    clock.tick(1000);
    await nextTask();
    element.insertAdjacentHTML('beforeend', `<p style="animation: turn 1s infinite"></p>${SMIL}`);
    await nextTask();
    const look = () => [
      ...document.getAnimations().map(({ playbackRate }) => playbackRate),
      ...[...element.querySelectorAll(':scope > svg')].map((svg) => svg.animationsPaused()),
    ];
    expect(look()).to.eql([1, 0, true, true]);
    element.markActive();
    expect(look()).to.eql([1, 1, false, false]);
  });

  it('leaves an animation stopped while a gate round it is still closed', async () => {
    const clock = fakeClock();
    const outer = gate(
      'idle-after="1s"',
      '<visibility-gate idle-after="1s"><p>a</p></visibility-gate>',
    );
    const spin = outer
      .querySelector('p')
      .animate({ opacity: 0 }, { duration: 9, iterations: Infinity });
    clock.tick(1000);
    await nextTask();
    outer.firstChild.idleAfter = null;
    expect(spin.playbackRate).to.equal(0);
    outer.idleAfter = null;
    expect(spin.playbackRate).to.equal(1);
  });

  it('masks its content only once some of it would show through the veil', async () => {
    const clock = fakeClock();
    const element = gate('idle-after="1s"', '<p><b>a</b></p>');
    const opacity = () => getComputedStyle(element.firstChild).opacity;
    clock.tick(1000);
    await nextTask();
    expect(opacity()).to.equal('1');
    element.querySelector('b').style.visibility = 'visible';
    await nextTask();
    expect(opacity()).to.equal('0');
    element.markActive();
    expect(opacity()).to.equal('1');
  });

  for (const display of ['flow-root', 'flex', 'grid']) {
    it(`grows for a larger idle placeholder, and shrinks again, with display: ${display}`, async () => {
      const clock = fakeClock();
      const element = gate(
        `idle-after="1s" style="display: ${display}; padding: 5px"`,
        '<div style="height: 20px">a</div><div slot="idle" style="height: 300px"></div>',
      );
      clock.tick(1000);
      await nextTask();
      expect(element.offsetHeight).to.equal(310);
      element.markActive();
      expect(element.offsetHeight).to.equal(30);
    });
  }

  it('obeys the hidden attribute', () => {
    expect(shown(gate('hidden', BOTH))).to.eql([]);
  });

  it('opens once and stays open with mode="latch"', () => {
    hide();
    const element = gate('mode="Latch"', BOTH);
    expect(shown(element)).to.eql(['away']);
    show();
    hide();
    expect([shown(element), element.state]).to.eql([['content'], 'hidden']);
    element.removeAttribute('mode');
    expect([shown(element), element.mode]).to.eql([['away'], 'toggle']);
  });

  it("finds slots and templates in an editor's paragraphs", () => {
    const element = gate(
      '',
      '<br><p><template><b id="lazy">x</b></template><br><i id="away" slot="hidden">x</i></p><p></p>',
    );
    expect(shown(element)).to.eql(['lazy']);
    hide();
    expect(shown(element)).to.eql(['away']);
  });

  describe('loses nothing:', () => {
    it('the page does not get shorter while it is away', () => {
      const element = gate('', '<p style="height: 3000px; margin: 40px"></p>');
      scrollTo(0, 2000);
      const height = document.documentElement.scrollHeight;
      hide();
      expect([document.documentElement.scrollHeight, scrollY]).to.eql([height, 2000]);
      show();
      element.firstChild.remove();
      expect(element.offsetHeight).to.equal(0);
      expect(element.hasAttribute('style')).to.equal(false);
    });

    it('nor when a framework takes its content away', async () => {
      const element = gate('', '<p style="height: 3000px; margin: 0"></p>');
      hide();
      element.firstChild.remove();
      await nextTask();
      expect(element.offsetHeight).to.equal(3000);
    });

    it('a flex gate lays out its placeholder as it does its content', () => {
      const clock = fakeClock();
      const element = gate(
        'idle-after="1s" style="display: flex; justify-content: end; align-items: end"',
        '<p style="height: 300px; margin: 0">a</p><b slot="idle">b</b>',
      );
      const corner = (child) =>
        ['right', 'bottom'].map((side) => child.getBoundingClientRect()[side]);
      const before = corner(element.firstChild);
      clock.tick(1000);
      expect([corner(element.lastChild), corner(element.firstChild)]).to.eql([before, before]);
    });

    it('a placeholder that is taller than the content has room', () => {
      const element = gate('', 'text<div slot="hidden" style="height: 300px"></div>');
      hide();
      expect(element.offsetHeight).to.equal(300);
    });

    it('focus comes back, also into a shadow root', async () => {
      const host = gate('', '<div></div>').firstChild;
      host.attachShadow({ mode: 'open' }).innerHTML = '<input>';
      host.shadowRoot.firstChild.focus();
      hide();
      await until(() => document.activeElement === document.body);
      show();
      expect(host.shadowRoot.activeElement).to.equal(host.shadowRoot.firstChild);
    });

    it('focus that the user has moved elsewhere stays there', () => {
      const outside = mount('<input>');
      gate('', BOTH).firstChild.focus();
      hide();
      outside.focus();
      show();
      expect(document.activeElement).to.equal(outside);
    });
  });

  describe('watching the viewport', () => {
    it('never hides content that is in view', async () => {
      const element = gate('watch="viewport"', BOTH);
      await until(() => {
        expect(shown(element)).to.eql(['content']);
        return element.state === 'visible';
      });
    });

    it('keeps its size offscreen, whatever the size of the placeholder', async () => {
      mount('<div style="height: 200vh"></div>');
      const element = gate(
        'watch="viewport" style="display: inline-block"',
        '<p id="content" style="width: 70px; height: 50.5px"></p><p id="away" slot="offscreen" style="height: 900px"></p>',
      );
      const size = () => [element.offsetWidth, element.getBoundingClientRect().height];
      const before = size();
      await until(() => shown(element)[0] === 'away');
      expect(size()).to.eql(before);
      element.scrollIntoView();
      await until(() => shown(element)[0] === 'content');
      expect(size()).to.eql(before);
    });

    it('shows a placeholder that it gets while it is offscreen', async () => {
      mount('<div style="height: 200vh"></div>');
      const element = gate('watch="viewport"', '<p id="content">a</p>');
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      element.insertAdjacentHTML('beforeend', '<p id="away" slot="offscreen">b</p>');
      await nextTask();
      expect(shown(element)).to.eql(['away']);
    });

    it('does not stamp a template until it has been in view', async () => {
      mount('<div style="height: 200vh"></div>');
      const element = gate('watch="viewport"', '<template><p id="lazy">x</p></template>');
      await nextTask();
      await new Promise(requestAnimationFrame);
      expect(element.querySelector('p')).to.equal(null);
      element.scrollIntoView();
      await until(() => shown(element)[0] === 'lazy');
    });
  });
});
