import { ReactiveElement } from 'lit';
import { StateChangeEvent } from '../../../src/index.ts';
import {
  countListeners,
  expect,
  fakeClock,
  fakeFocus,
  hide,
  jumpWallClock,
  mount,
  nextTask,
  record,
  show,
  silence,
  until,
} from '../../support/unit.js';

for (const tag of ['visibility-gate', 'visibility-video', 'visibility-timer']) {
  const create = (attributes = '') => mount(`<${tag} ${attributes}>text</${tag}>`);

  describe(`<${tag}>, like the other two,`, () => {
    let clock;
    beforeEach(() => (clock = fakeClock()));

    it('has its state as soon as it connects, with no event', () => {
      hide();
      const element = document.createElement(tag);
      const changes = record(element, 'statechange');
      mount('<div></div>').append(element);
      clock.tick(30_000);
      expect([element.state, element.getAttribute('state')]).to.eql(['hidden', 'hidden']);
      expect([changes, element.visibleTime, element.awayTime]).to.eql([[], 0, 30_000]);
    });

    it('fires statechange after the attribute is right, without bubbling', () => {
      const element = create();
      const changes = record(element, 'statechange');
      let attribute;
      element.addEventListener('statechange', () => (attribute = element.getAttribute('state')));
      clock.tick(250);
      hide();
      expect(changes).to.have.length(1);
      expect(changes[0])
        .instanceOf(StateChangeEvent)
        .and.include({ state: 'hidden', previous: 'visible', duration: 250, bubbles: false });
      expect(attribute).to.equal('hidden');
    });

    it('keeps its state against writes', () => {
      const element = create('state="idle"');
      for (const write of [
        () => (element.state = 'hidden'),
        () => element.setAttribute('state', 'hidden'),
        () => element.removeAttribute('state'),
      ]) {
        write();
        expect([element.state, element.getAttribute('state')]).to.eql(['visible', 'visible']);
      }
    });

    it('follows a change of attribute or property at once', async () => {
      const element = create();
      fakeFocus()(false);
      element.setAttribute('watch', ' “Focus” ');
      expect(element.state).to.equal('blurred');
      element.watch = null;
      element.idleAfter = 500;
      element.grace = '1s';
      clock.tick(1499);
      expect(element.state).to.equal('visible');
      clock.tick(1);
      expect(element.state).to.equal('idle');
      await element.updateComplete;
      expect([element.idleAfter, element.getAttribute('idle-after')]).to.eql([500, '500']);
    });

    it('takes up properties set before its upgrade', () => {
      fakeFocus()(false);
      const element = document.implementation.createHTMLDocument().createElement(tag);
      Object.assign(element, { watch: 'focus', state: 'nonsense' });
      const changes = record(element, 'statechange');
      mount('<div></div>').append(element);
      expect([element.state, changes]).to.eql(['blurred', []]);
    });

    it("calls a subclass and its controller in Lit's own order", async () => {
      const callsOf = async (Base, name) => {
        const calls = [];
        const log = (call) => () => void calls.push(call);
        class Subclass extends Base {
          constructor() {
            super();
            const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
            this.addController(Object.fromEntries(hooks.map((hook) => [hook, log(hook)])));
          }
          connectedCallback() {
            super.connectedCallback();
            calls.push('connectedCallback');
          }
          firstUpdated = log('firstUpdated');
        }
        customElements.define(name, Subclass);
        const element = mount(`<${name}></${name}>`);
        await nextTask();
        element.remove();
        return calls;
      };
      const lits = await callsOf(ReactiveElement, `plain-${tag}`);
      expect(await callsOf(customElements.get(tag), `own-${tag}`)).to.eql(lits);
    });

    it('counts system sleep as time away, and is idle before the input that follows it', () => {
      const element = create('idle-after="5m"');
      const changes = record(element, 'statechange');
      clock.tick(1000);
      jumpWallClock(clock, 8 * 3_600_000);
      dispatchEvent(new PointerEvent('pointermove', { clientX: 5 }));
      expect(changes.map(({ state }) => state)).to.eql(['idle', 'visible']);
      expect([element.visibleTime, element.awayTime]).to.eql([1000, 8 * 3_600_000]);
    });

    it('names a bad value once, and uses the default', async () => {
      const errors = silence('error');
      const element = create('grace="1:30" watch="mouse"');
      element.idleAfter = '1m';
      hide();
      await nextTask();
      expect(element.state).to.equal('hidden');
      expect(errors()).to.eql([
        `<${tag}> watch="mouse" is not valid. Use focus, viewport or both.`,
        `<${tag}> grace="1:30" is not valid. Use a duration of 0 ms or more, such as 1500, 1.5s or 5 minutes.`,
      ]);
    });

    it('does not complain when a framework clears a property through empty text', async () => {
      const errors = silence('error');
      const element = create('grace="1s"');
      element.grace = '';
      element.removeAttribute('grace');
      await nextTask();
      expect(errors()).to.eql([]);
    });

    it('loses nothing in a move', async () => {
      const element = create('watch="viewport" idle-after="1s"');
      await until(() => element.state === 'visible');
      const changes = record(element, 'statechange');
      clock.tick(600);
      const parent = element.parentNode;
      element.remove();
      parent.append(element);
      await nextTask();
      clock.tick(416);
      expect(changes.map(({ state }) => state)).to.eql(['idle']);
    });

    it('leaves no listener or timeout when removed, and works when inserted again', async () => {
      const listeners = countListeners();
      const element = create('watch="focus" idle-after="1m"');
      const changes = record(element, 'statechange');
      const parent = element.parentNode;
      element.remove();
      hide();
      await nextTask();
      expect([listeners(), clock.countTimers(), changes.length]).to.eql([0, 0, 0]);
      fakeFocus();
      parent.append(element);
      show();
      expect(changes).to.have.length(1);
    });

    it('has no property that starts with "on" or shadows one of HTMLElement', () => {
      const names = [...customElements.get(tag).elementProperties.keys()];
      expect(names).to.include('state');
      expect(names.filter((name) => /^on/.test(name) || name in HTMLElement.prototype)).to.eql([]);
    });
  });
}
