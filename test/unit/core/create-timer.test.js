import { createTimer, createVisibility } from '../../../src/core/index.ts';
import { afterTest, expect, fakeClock, hide, show, sinon } from '../../support/unit.js';

function start(options) {
  const times = [];
  const timer = createTimer(() => times.push(performance.now()), options);
  afterTest(timer.stop);
  return { times, ...timer };
}

describe('createTimer', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  it('hands its callback the tick', () => {
    const callback = sinon.spy();
    afterTest(createTimer(callback).stop);
    clock.tick(1000);
    hide();
    clock.tick(5000);
    show();
    expect(callback.args).to.eql([
      [{ count: 1, elapsed: 1000, state: 'visible', reason: 'interval' }],
      [{ count: 2, elapsed: 5000, state: 'visible', reason: 'return' }],
    ]);
  });

  it('pauses, resumes with the rest of the wait, and restarts', () => {
    const { times, pause, resume, restart } = start({ interval: '1s' });
    clock.tick(400);
    pause();
    clock.tick(5000);
    resume();
    clock.tick(900);
    restart();
    clock.tick(1000);
    expect(times).to.eql([6000, 7300]);
  });

  it('stays stopped', () => {
    const { times, stop, resume, restart } = start();
    stop();
    resume();
    restart();
    hide();
    show();
    expect(clock.countTimers()).to.equal(0);
    expect(times).to.eql([]);
  });

  it('can be stopped from its own callback', () => {
    const callback = sinon.spy(() => timer.stop());
    const timer = createTimer(callback);
    clock.tick(5000);
    expect([callback.callCount, clock.countTimers()]).to.eql([1, 0]);
  });

  it('follows the store it is given', () => {
    const { times } = start({ visibility: createVisibility({ idleAfter: '2.5s' }) });
    clock.tick(10_000);
    expect(times).to.eql([1000, 2000]);
  });

  it('lives on, with its neighbours, after its callback throws', () => {
    const reportError = sinon.stub(window, 'reportError');
    afterTest(createTimer(sinon.stub().throws()).stop);
    const { times } = start();
    clock.tick(2000);
    expect([reportError.callCount, times]).to.eql([2, [1000, 2000]]);
  });

  it('throws a TypeError for bad input, and starts nothing', () => {
    for (const interval of [NaN, 'abc', 0, -1, Infinity, null]) {
      expect(() => start({ interval })).to.throw(TypeError, 'interval=');
    }
    expect(() => start({ hiddenInterval: '1:30' })).to.throw(TypeError, 'hiddenInterval=');
    expect(() => start({ catchUp: 'often' })).to.throw(TypeError, 'due or always or never');
    expect(() => start({ visibility: {} })).to.throw(TypeError, 'visibility');
    expect(() => start(5000)).to.throw(TypeError, 'options');
    expect(() => createTimer('tick')).to.throw(TypeError, 'callback');
    expect(clock.countTimers()).to.equal(0);
  });

  describe('in a crowd', () => {
    function startCrowd() {
      return Array.from({ length: 1000 }, () => {
        clock.tick(1);
        return { from: performance.now(), ...start() };
      });
    }

    it('shares one timeout, wakes at most 64 times a second, and is at most 16 ms late', () => {
      const crowd = startCrowd();
      expect(clock.countTimers()).to.equal(1);
      clock.tick(5016);
      const wakeUps = new Set(crowd.flatMap(({ times }) => times));
      expect(wakeUps.size).to.be.at.most(5 * 64);
      for (const { from, times } of crowd) {
        expect(times.length).to.be.within(5, 6);
        times.forEach((time, index) => expect(time - from - 1000 * (index + 1)).within(0, 16));
      }
    });

    it('arms nothing while hidden', () => {
      startCrowd();
      hide();
      expect(clock.countTimers()).to.equal(0);
    });

    it('loses no tick of a timer that is faster than a batch', () => {
      const [first, second] = [start({ interval: 5 }), start({ interval: 7 })];
      clock.tick(700);
      expect([first.times.length, second.times.length]).to.eql([140, 100]);
    });
  });
});
