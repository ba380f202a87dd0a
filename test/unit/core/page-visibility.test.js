import { pageVisibility } from '../../../src/core/index.ts';
import {
  afterTest,
  countListeners,
  expect,
  fire,
  hide,
  mount,
  setVisibility,
  show,
  sinon,
} from '../../support/unit.js';

const subscribe = (listener) => afterTest(pageVisibility.subscribe(listener));

function follow() {
  const states = [];
  subscribe((state) => states.push(state));
  return states;
}

describe('pageVisibility', () => {
  it('is right with no subscriber', () => {
    hide();
    expect(pageVisibility.state).to.equal('hidden');
  });

  it('calls a listener now and on each real change', () => {
    const states = follow();
    hide();
    fire(document, 'visibilitychange');
    show();
    expect(states).to.eql(['visible', 'hidden', 'visible']);
  });

  const pagehide = () => fire(window, 'pagehide');
  const ways = {
    'pagehide alone': [pagehide],
    'visibilitychange alone': [hide],
    'pagehide, then visibilitychange': [pagehide, hide],
    'visibilitychange, then pagehide': [hide, pagehide],
    freeze: [() => fire(document, 'freeze')],
  };
  for (const [name, steps] of Object.entries(ways)) {
    it(`changes once on ${name}, and once on the way back`, () => {
      const states = follow();
      steps.forEach((step) => step());
      expect(states).to.eql(['visible', 'hidden']);
      show();
      fire(window, 'pageshow');
      expect(states).to.eql(['visible', 'hidden', 'visible']);
    });
  }

  it("takes no notice of an element's event with the same name", () => {
    const states = follow();
    fire(mount('<p></p>'), 'freeze');
    expect(states).to.eql(['visible']);
  });

  it('goes from prerender straight to visible', () => {
    setVisibility('prerender');
    const states = follow();
    show();
    expect(states).to.eql(['prerender', 'visible']);
  });

  it('knows the old visibilityState for prerendering', () => {
    sinon.stub(document, 'visibilityState').get(() => 'prerender');
    expect(pageVisibility.state).to.equal('prerender');
  });

  it('has one set of native listeners, from the first subscriber to the last', () => {
    const listeners = countListeners();
    const first = subscribe(() => {});
    const forOne = listeners();
    const others = Array.from({ length: 50 }, () => subscribe(() => {}));
    expect(listeners()).to.equal(forOne).and.be.above(0);
    first();
    first();
    expect(listeners()).to.equal(forOne);
    others.forEach((unsubscribe) => unsubscribe());
    expect(listeners()).to.equal(0);
    expect(window.addEventListener.args.join()).not.to.include('unload');
  });

  it('reports a listener that throws, and still calls the others', () => {
    const reportError = sinon.stub(window, 'reportError');
    const error = new Error('mine');
    subscribe((state) => {
      if (state === 'hidden') throw error;
    });
    const states = follow();
    hide();
    expect(states).to.eql(['visible', 'hidden']);
    expect(reportError.args).to.eql([[error]]);
  });

  it('lets listeners come and go during a change', () => {
    let late;
    const leave = subscribe((state) => {
      if (state !== 'hidden') return;
      leave();
      late = follow();
    });
    const states = follow();
    hide();
    expect([states, late]).to.eql([['visible', 'hidden'], ['hidden']]);
  });

  it('leaves nobody with a stale state when a listener causes another change', () => {
    subscribe((state) => state === 'hidden' && show());
    const states = follow();
    hide();
    expect(states.at(-1)).to.equal('visible');
  });
});
