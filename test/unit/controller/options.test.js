import { createVisibility } from '../../../src/core/index.ts';
import { parseMargin, parseThreshold } from '../../../src/core/values/viewport.ts';
import { VisibilityGate } from '../../../src/index.ts';
import {
  afterTest,
  countListeners,
  expect,
  fakeClock,
  hide,
  mount,
  nextTask,
  record,
  silence,
} from '../../support/unit.js';

describe('a margin', () => {
  for (const [value, sides] of [
    [200, '200px 200px 200px 200px'],
    ['50% 0', '50% 0px 50% 0px'],
    [' “−10 PX, 1.5px 3” ', '-10px 1.5px 3px 1.5px'],
    ['1 2 3 4;', '1px 2px 3px 4px'],
  ]) {
    it(`reads ${value} as ${sides}`, () => expect(parseMargin(value, 'x')).to.equal(sides));
  }

  it('is refused with other units, too many sides or an ambiguous comma', () => {
    for (const value of ['', '2em', '1 2 3 4 5', '1,000', NaN, '9'.repeat(30), 'px']) {
      expect(() => parseMargin(value, 'margin')).to.throw(TypeError, /^margin=".*Use one to four/);
    }
  });
});

describe('a threshold', () => {
  it('is a share or a percentage', () => {
    for (const value of [0.5, '.5', '0,5', '50%', ' “50 %” ']) {
      expect(parseThreshold(value, 'x')).to.equal(0.5);
    }
  });

  it('is refused outside 0 to 1', () => {
    for (const value of ['', '50', '101%', -0.1, NaN, 'half', '0.5 1']) {
      expect(() => parseThreshold(value, 'part')).to.throw(TypeError, /^part=".*Use 0% to 100%/);
    }
  });
});

describe('an absurd value', () => {
  const names = ['watch', 'wake', 'idle-after', 'viewport-margin', 'viewport-threshold', 'mode'];
  for (const name of names) {
    // Work that grew with the square of this length would outlast any test's time limit.
    it(`of ${name} gets the usual one error`, async () => {
      const errors = silence('error');
      for (const filler of ['"', ' 1']) {
        mount('<visibility-gate>').setAttribute(name, `a${filler.repeat(1_000_000)}x`);
      }
      await nextTask();
      expect(errors().map((text) => /^<visibility-gate> (\S+)=.{0,250}$/.exec(text)[1])).to.eql([
        name,
        name,
      ]);
    });
  }
});

describe('idleness', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  function follow(options) {
    const store = createVisibility({ idleAfter: '1s', ...options });
    afterTest(store.subscribe(() => {}));
    return store;
  }
  const send = (event) => document.body.dispatchEvent(event);
  const pointer = (type, init) => send(new PointerEvent(type, init));

  it('is not put off by a pointer that did not move, nor by what scripts do', () => {
    const store = follow();
    pointer('pointermove', { clientX: 5 });
    clock.tick(900);
    pointer('pointermove', { clientX: 5 });
    for (const type of ['scroll', 'input']) send(new Event(type));
    document.body.click();
    clock.tick(100);
    expect(store.state).to.equal('idle');
    pointer('pointermove', { clientX: 6 });
    expect(store.state).to.equal('visible');
  });

  it('is put off by text that is entered without keys', () => {
    const store = follow();
    for (const type of ['beforeinput', 'compositionupdate', 'dragover']) {
      clock.tick(900);
      send(new Event(type));
    }
    expect(store.state).to.equal('visible');
  });

  it('waits for the end of a gesture, and counts from there', () => {
    const store = follow();
    pointer('pointerdown', { buttons: 1 });
    clock.tick(60_500);
    pointer('pointerup');
    clock.tick(999);
    expect(store.state).to.equal('visible');
    clock.tick(1);
    expect(store.state).to.equal('idle');
  });

  it('does not wait for ever for the end of a gesture', () => {
    const store = follow();
    pointer('pointerdown', { buttons: 1 });
    clock.tick(121_000);
    expect(store.state).to.equal('idle');
  });

  it('hears the end of a touch whose node has left the page', () => {
    const store = follow();
    const row = mount('<p></p>');
    const touch = (type, touches) =>
      row.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches }));
    touch('touchstart', [{}]);
    row.remove();
    touch('touchend', []);
    clock.tick(1000);
    expect(store.state).to.equal('idle');
  });

  it('ends with markActive(), which starts the wait again', () => {
    const store = follow({ wake: 'click' });
    clock.tick(1000);
    store.markActive();
    clock.tick(999);
    expect(store.state).to.equal('visible');
    clock.tick(1);
    expect(store.state).to.equal('idle');
  });

  it('with wake="click" outlasts a move and a change of another attribute', () => {
    const gate = mount('<visibility-gate idle-after="1s" wake="Click"></visibility-gate>');
    clock.tick(1000);
    pointer('pointermove', { clientX: 70 });
    gate.grace = '1s';
    expect(gate.state).to.equal('idle');
  });
});

describe('defer-hydration', () => {
  it('keeps each element from starting or changing anything until it is removed', async () => {
    const clock = fakeClock();
    const listeners = countListeners();
    const markup = `<visibility-gate defer-hydration=""><template>lazy</template><p slot="hidden">Away</p></visibility-gate>
      <visibility-video defer-hydration="" src="/demo/clip.webm"></visibility-video>
      <visibility-timer defer-hydration="" immediate=""></visibility-timer>`;
    const root = mount(`<div>${markup}</div>`);
    const ticks = record(root, 'tick');
    root.lastChild.interval = '5s';
    await nextTask();
    expect([root.innerHTML, listeners(), clock.countTimers()]).to.eql([markup, 0, 0]);
    expect(root.querySelector('p').checkVisibility()).to.equal(false);

    for (const element of root.children) element.removeAttribute('defer-hydration');
    clock.tick(20);
    expect(root.querySelectorAll('[state=visible], video')).to.have.length(4);
    expect([root.innerText.trim(), ticks.length]).to.eql(['lazy', 1]);
  });

  it('stops an element that is running', () => {
    const timer = mount('<visibility-timer></visibility-timer>');
    timer.deferHydration = true;
    hide();
    expect(timer.getAttribute('state')).to.equal('visible');
  });
});

describe('a subclass', () => {
  it('gets the update that it asks for, also while it is removed', async () => {
    class CountingGate extends VisibilityGate {
      updates = 0;
      updated() {
        this.updates++;
      }
    }
    customElements.define('counting-gate', CountingGate);
    const gate = mount('<counting-gate></counting-gate>');
    gate.remove();
    await nextTask();
    const before = gate.updates;
    gate.requestUpdate();
    await gate.updateComplete;
    expect([gate.updates, gate.shadowRoot]).to.eql([before + 1, gate.renderRoot]);
  });
});
