import { whileVisible } from '../../../src/core/index.ts';
import { afterTest, expect, fakeClock, hide, show, sinon } from '../../support/unit.js';

describe('whileVisible', () => {
  it('starts now and on each return, and aborts on leaving and at its end', () => {
    const clock = fakeClock();
    const signals = [];
    const end = afterTest(whileVisible((signal) => signals.push(signal), { idleAfter: '1s' }));
    const aborted = () => signals.map((signal) => signal.aborted);
    expect(aborted()).to.eql([false]);
    clock.tick(1000);
    hide();
    show();
    expect(aborted()).to.eql([true, false]);
    end();
    hide();
    show();
    expect([aborted(), clock.countTimers()]).to.eql([[true, true], 0]);
  });

  it('starts again after a start that threw', () => {
    const reportError = sinon.stub(window, 'reportError');
    afterTest(whileVisible(sinon.stub().throws()));
    hide();
    show();
    expect(reportError.callCount).to.equal(2);
  });

  it('throws a TypeError for bad input', () => {
    expect(() => whileVisible()).to.throw(TypeError, 'start');
    expect(() => whileVisible(() => {}, { wake: 'tap' })).to.throw(TypeError, 'wake="tap"');
  });
});
