// What we add to Visibility.js. The comparison with it is in test/package/node.

import Visibility, * as named from '../../../src/adapters/visibilityjs.ts';
import { afterTest, expect, fakeClock, hide, sinon } from '../../support/unit.js';

function every(...intervals) {
  const callback = sinon.spy();
  const id = Visibility.every(...intervals, callback);
  afterTest(() => Visibility.stop(id));
  return callback;
}

describe('the visibilityjs entry', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  it('exports each method by name too', () => {
    expect({ ...Visibility, default: Visibility }).to.eql({ ...named });
  });

  it('takes text intervals', () => {
    const callback = every('minute', '5 minutes');
    clock.tick(60_000);
    hide();
    clock.tick(300_000);
    expect(callback.callCount).to.equal(2);
  });

  it('takes any number, as setInterval does', () => {
    const callbacks = [0, -1, NaN, 0.5].map((interval) => every(interval));
    clock.tick(10);
    expect(callbacks.map(({ callCount }) => callCount)).to.eql([10, 10, 10, 10]);
  });

  it('throws a TypeError for senseless text or a missing callback', () => {
    expect(() => every('abc')).to.throw(TypeError, 'interval="abc"');
    expect(() => Visibility.every(1000)).to.throw(TypeError, 'callback');
    expect(() => Visibility.change()).to.throw(TypeError, 'listener');
    expect(clock.countTimers()).to.equal(0);
  });

  it('has the two old aliases', () => {
    const callback = sinon.spy();
    expect([Visibility.support(), Visibility.notPrerender(callback)]).to.eql([true, true]);
    expect(callback.callCount).to.equal(1);
  });
});
