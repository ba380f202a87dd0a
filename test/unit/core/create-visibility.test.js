import { createVisibility } from '../../../src/core/index.ts';
import {
  afterTest,
  countListeners,
  expect,
  fakeClock,
  fakeFocus,
  fire,
  hide,
  mount,
  show,
  sinon,
  until,
} from '../../support/unit.js';

function follow(options) {
  const states = [];
  afterTest(createVisibility(options).subscribe((state) => states.push(state)));
  return states;
}

describe('createVisibility', () => {
  let clock, setFocus;
  beforeEach(() => {
    clock = fakeClock();
    setFocus = fakeFocus();
  });

  it('ignores focus, and arms nothing, unless asked', () => {
    const states = follow();
    setFocus(false);
    expect(clock.countTimers()).to.equal(0);
    setFocus(true);
    expect(states).to.eql(['visible']);
  });

  it('throws a TypeError that names a bad option', () => {
    expect(() => createVisibility({ watch: 'mouse' })).to.throw(TypeError, 'watch="mouse"');
    expect(() => createVisibility({ watch: 'viewport' })).to.throw(TypeError, 'target');
    expect(() => createVisibility({ idleAfter: 0 })).to.throw(TypeError, 'idleAfter="0"');
    expect(() => createVisibility({ grace: 'soon' })).to.throw(TypeError, 'grace="soon"');
  });

  it('gives the first state that holds', () => {
    const states = follow({ watch: 'focus', idleAfter: '1s' });
    clock.tick(1000);
    setFocus(false);
    clock.tick(1000);
    hide();
    expect(states).to.eql(['visible', 'idle', 'blurred', 'hidden']);
  });

  it('shares its listeners among a thousand stores, and leaves nothing behind', () => {
    const listeners = countListeners();
    const start = () => createVisibility({ watch: 'focus', idleAfter: '1m' }).subscribe(() => {});
    const stops = [start()];
    const forOne = listeners();
    while (stops.length < 1000) stops.push(start());
    expect([listeners(), clock.countTimers()]).to.eql([forOne, 1]);
    stops.forEach((stop) => stop());
    expect([listeners(), clock.countTimers()]).to.eql([0, 0]);
  });

  describe('watching focus', () => {
    it('is blurred a moment after a blur, and visible at once on focus', () => {
      const states = follow({ watch: 'focus' });
      setFocus(false);
      clock.tick(200);
      expect(states).to.eql(['visible', 'blurred']);
      setFocus(true);
      expect(states).to.eql(['visible', 'blurred', 'visible']);
    });

    it('starts blurred in a window without focus', () => {
      setFocus(false);
      expect(follow({ watch: 'focus' })).to.eql(['blurred']);
    });

    it('sees no blur in a tab switch, in whichever order the events come', () => {
      const states = follow({ watch: 'focus' });
      const focus = () => setFocus(true);
      for (const steps of [
        [focus, show],
        [show, focus],
      ]) {
        [false, true, false].forEach((focused) => setFocus(focused));
        hide();
        clock.tick(5000);
        steps.forEach((step) => step());
        clock.tick(5000);
      }
      expect(states).to.eql(['visible', 'hidden', 'visible', 'hidden', 'visible']);
    });

    it('is blurred when the tab is shown without getting focus', () => {
      const states = follow({ watch: 'focus' });
      setFocus(false);
      hide();
      show();
      clock.tick(200);
      expect(states).to.eql(['visible', 'hidden', 'blurred']);
    });

    it('polls only while an iframe has focus and the page is shown', () => {
      const frame = mount('<iframe></iframe>');
      const states = follow({ watch: 'focus' });
      expect(clock.countTimers()).to.equal(0);
      frame.focus();
      setFocus(false);
      setFocus(true, { silently: true });
      clock.tick(5000);
      expect(states).to.eql(['visible']);
      setFocus(false, { silently: true });
      clock.tick(1000);
      setFocus(true, { silently: true });
      clock.tick(1000);
      expect(states).to.eql(['visible', 'blurred', 'visible']);
      hide();
      expect(clock.countTimers()).to.equal(0);
      show();
      frame.blur();
      setFocus(true);
      clock.tick(1000);
      expect(clock.countTimers()).to.equal(0);
    });
  });

  describe('with idleAfter', () => {
    for (const type of ['pointermove', 'pointerdown', 'keydown', 'wheel', 'touchstart']) {
      it(`counts from the last ${type}, even one whose propagation is stopped`, () => {
        const target = mount('<p></p>');
        target.addEventListener(type, (event) => event.stopPropagation());
        const states = follow({ idleAfter: '2m' });
        clock.tick(60_000);
        fire(target, type);
        clock.tick(119_999);
        expect(states).to.eql(['visible']);
        clock.tick(1);
        fire(target, type);
        expect(states).to.eql(['visible', 'idle', 'visible']);
      });
    }

    it('does not re-arm a timeout when the pointer moves', () => {
      follow({ idleAfter: '2m' });
      const setTimeout = sinon.spy(window, 'setTimeout');
      for (let moves = 0; moves < 100; moves++) {
        clock.tick(10);
        fire(window, 'pointermove');
      }
      expect(setTimeout.callCount).to.equal(0);
    });

    it('arms nothing while hidden, and counts coming back as input', () => {
      const states = follow({ watch: 'focus', idleAfter: '1s' });
      clock.tick(1000);
      hide();
      expect(clock.countTimers()).to.equal(0);
      clock.tick(60_000);
      show();
      expect(states).to.eql(['visible', 'idle', 'hidden', 'visible']);
    });
  });

  describe('with grace', () => {
    it('ignores a short absence, and reports a long one once', () => {
      const states = follow({ grace: '30s' });
      hide();
      clock.tick(5000);
      show();
      hide();
      clock.tick(29_999);
      expect(states).to.eql(['visible']);
      clock.tick(1001);
      show();
      expect(states).to.eql(['visible', 'hidden', 'visible']);
    });

    it('counts one absence across its reasons', () => {
      const states = follow({ grace: '30s', idleAfter: '1s' });
      clock.tick(21_000);
      hide();
      clock.tick(10_000);
      expect(states).to.eql(['visible', 'hidden']);
    });

    it('does not delay the first state', () => {
      hide();
      expect(follow({ grace: '30s' })).to.eql(['hidden']);
    });

    for (const type of ['pagehide', 'freeze']) {
      it(`ends at ${type}`, () => {
        const states = follow({ grace: '30s' });
        hide();
        fire(document, type);
        expect(states).to.eql(['visible', 'hidden']);
        expect(clock.countTimers()).to.equal(0);
      });
    }
  });

  describe('watching the viewport', () => {
    it('is offscreen until observed, and follows scrolling', async () => {
      const target = mount('<p style="margin-bottom: 300vh">text</p>');
      const states = follow({ watch: 'viewport', target });
      await until(() => states.length === 2);
      scrollTo(0, innerHeight);
      await until(() => states.length === 3);
      expect(states).to.eql(['offscreen', 'visible', 'offscreen']);
    });

    it('uses one observer for a thousand targets, and for one target twice', async () => {
      const observe = sinon.spy(IntersectionObserver.prototype, 'observe');
      const targets = [...mount(`<p>${'<i></i>'.repeat(1000)}</p>`).children];
      const all = targets.map((target) => follow({ watch: 'viewport', target }));
      await until(() => all.every((states) => states.at(-1) === 'visible'));
      expect(follow({ watch: 'viewport', target: targets[0] })).to.eql(['visible']);
      expect(new Set(observe.thisValues).size).to.equal(1);
    });
  });
});
