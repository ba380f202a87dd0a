import { TickEvent } from '../../../src/timer/index.ts';
import {
  expect,
  fakeClock,
  fakeFocus,
  hide,
  jumpWallClock,
  mount,
  nextTask,
  record,
  setVisibility,
  show,
  silence,
  sinon,
  tickTimes,
} from '../../support/unit.js';

function start(attributes = '') {
  const timer = mount(`<visibility-timer ${attributes}></visibility-timer>`);
  return { timer, times: tickTimes(timer), ticks: record(timer, 'tick') };
}

describe('<visibility-timer>', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  function leaveFor(milliseconds) {
    hide();
    clock.tick(milliseconds);
    show();
  }

  it('ticks every second with an event that crosses shadow roots', () => {
    const { times, ticks } = start();
    clock.tick(2000);
    expect(times).to.eql([1000, 2000]);
    expect(ticks[1])
      .instanceOf(TickEvent)
      .and.include({ count: 2, elapsed: 1000, state: 'visible', reason: 'interval' })
      .and.include({ bubbles: true, composed: true });
  });

  it('shows its children in every state', () => {
    const timer = mount('<visibility-timer><b>12:00</b></visibility-timer>');
    hide();
    expect(timer.firstChild.checkVisibility()).to.equal(true);
  });

  it('does not tick for quick tab switches', () => {
    const { times } = start('interval="60s"');
    for (let switches = 0; switches < 10; switches++) leaveFor(500);
    clock.tick(55_000);
    expect(times).to.eql([60_000]);
  });

  it('does not tick for a blur unless it watches focus', () => {
    const setFocus = fakeFocus();
    const { ticks } = start('interval="6m" catch-up="always"');
    setFocus(false);
    clock.tick(1000);
    setFocus(true);
    expect(ticks).to.eql([]);
  });

  it('keeps one stream through twenty cycles, and a paused timer stays paused', () => {
    const [running, paused] = [start(), start('paused catch-up="always"')];
    for (let cycles = 0; cycles < 20; cycles++) leaveFor(10);
    clock.tick(2800);
    expect([running.times, paused.times]).to.eql([[1000, 2000, 3000], []]);
  });

  it('does not tick when hidden a millisecond before it is due, and ticks once on return', () => {
    const { timer, times, ticks } = start('interval="5s"');
    const order = [];
    for (const type of ['statechange', 'tick'])
      timer.addEventListener(type, () => order.push(type));
    clock.tick(4999);
    leaveFor(60_000);
    clock.tick(5000);
    expect(times).to.eql([64_999, 69_999]);
    expect(ticks[0]).to.include({ reason: 'return', elapsed: 64_999 });
    expect(order).to.eql(['statechange', 'statechange', 'tick', 'tick']);
  });

  it('does not tick in a tab that was opened hidden', () => {
    hide();
    const { ticks } = start('immediate');
    expect(clock.countTimers()).to.equal(0);
    clock.tick(30_000);
    show();
    expect(ticks.map(({ reason }) => reason)).to.eql(['start']);
  });

  describe('with hidden-interval', () => {
    it('keeps the visible wait across a short absence', () => {
      const { times } = start('interval="10s" hidden-interval="60s" immediate');
      clock.tick(2000);
      leaveFor(4000);
      clock.tick(4000);
      expect(times).to.eql([0, 10_000]);
    });

    it('counts from the last tick while away', () => {
      const { times, ticks } = start('interval="10s" hidden-interval="60s" immediate');
      clock.tick(2000);
      hide();
      clock.tick(118_000);
      expect(times).to.eql([0, 60_000, 120_000]);
      expect(ticks[1]).to.include({ state: 'hidden', reason: 'interval' });
    });

    it('never ticks while prerendering', () => {
      setVisibility('prerender');
      const { ticks } = start('hidden-interval="1s" immediate');
      clock.tick(60_000);
      expect(ticks).to.eql([]);
    });
  });

  it('ticks on every return with catch-up="always"', () => {
    const { times } = start('interval="10s" catch-up="always"');
    leaveFor(0);
    leaveFor(100);
    clock.tick(10_000);
    expect(times).to.eql([0, 100, 10_100]);
  });

  it('does not count time away with catch-up="never"', () => {
    const { times } = start('interval="10s" catch-up="never"');
    clock.tick(4000);
    leaveFor(60_000);
    clock.tick(6000);
    expect(times).to.eql([70_000]);
  });

  it('ticks first for listeners added in the same task with immediate', async () => {
    const timer = mount('<visibility-timer immediate></visibility-timer>');
    await Promise.resolve();
    const ticks = record(timer, 'tick');
    clock.tick(1000);
    expect(ticks.map(({ reason }) => reason)).to.eql(['start', 'interval']);
  });

  it('holds the wait while paused, and reads "false" as off', () => {
    const { timer, times } = start('paused="False"');
    clock.tick(400);
    timer.paused = true;
    expect(clock.countTimers()).to.equal(0);
    clock.tick(5000);
    timer.paused = 'false';
    clock.tick(600);
    expect(times).to.eql([6000]);
  });

  it('starts the wait and the count again on restart()', () => {
    const { timer, times, ticks } = start();
    clock.tick(1500);
    timer.restart();
    clock.tick(1000);
    expect(times).to.eql([1000, 2500]);
    expect(ticks[1]).to.include({ count: 1, elapsed: 1000 });
  });

  it('counts a new interval from the last tick', () => {
    const { timer, times } = start('interval="1h"');
    clock.tick(300);
    timer.interval = 500;
    clock.tick(200);
    timer.removeAttribute('interval');
    clock.tick(1000);
    expect(times).to.eql([500, 1500]);
  });

  it('waits a whole interval after a tick that a shorter interval brought on', () => {
    const { timer, times } = start();
    clock.tick(600);
    timer.interval = 400;
    clock.tick(800);
    expect(times).to.eql([600, 1000, 1400]);
  });

  it('does not follow a late tick at once when the interval gets shorter', () => {
    const { timer, times } = start();
    jumpWallClock(clock, 400);
    clock.tick(1000);
    timer.interval = 300;
    clock.tick(450);
    expect(times).to.eql([1000, 1150, 1450]);
  });

  it('keeps its count and wait in a move, and has one stream after a removal', async () => {
    const { timer, times, ticks } = start();
    const parent = timer.parentNode;
    clock.tick(1500);
    parent.append(timer);
    clock.tick(700);
    timer.remove();
    expect(clock.countTimers()).to.equal(0);
    await nextTask();
    clock.tick(10_000);
    parent.append(timer);
    clock.tick(1800);
    expect(times).to.eql([1000, 2000, 13_000, 14_000]);
    expect(ticks.at(-1).count).to.equal(4);
  });

  describe('against the clocks', () => {
    it('ticks once, with the true elapsed time, after sleep', () => {
      const { ticks } = start('interval="5s"');
      hide();
      jumpWallClock(clock, 600_000);
      show();
      clock.tick(4999);
      expect(ticks.map(({ elapsed }) => elapsed)).to.eql([600_000]);
    });

    it('ticks within a minute of waking, though the tab stayed visible and no event came', () => {
      const times = tickTimes(mount('<visibility-timer interval="1h"></visibility-timer>'));
      clock.tick(1000);
      jumpWallClock(clock, 7_200_000);
      clock.tick(60_000);
      expect(times.length).to.equal(1);
    });

    it('does not wake a hidden tab to look for sleep', () => {
      mount('<visibility-timer interval="1h"></visibility-timer>');
      hide();
      expect(clock.countTimers()).to.equal(0);
    });

    it('is not kept waiting by a timeout that was armed before sleep', () => {
      const { times } = start('hidden-interval="1h"');
      start('interval="1d" hidden-interval="1m"');
      hide();
      clock.tick(1000);
      jumpWallClock(clock, 600_000);
      show();
      clock.tick(1000);
      expect(times).to.eql([1000, 2000]);
    });

    it('ticks once after throttling', () => {
      const { times } = start();
      clock.jump(10_900);
      clock.tick(1000);
      expect(times).to.eql([10_900, 11_900]);
    });

    it('does not drift when timeouts are late', () => {
      const { times } = start('interval="100"');
      clock.jump(107);
      for (let ticks = 1; ticks < 50; ticks++) clock.jump(100);
      clock.tick(93);
      expect([times.length, times.at(-1)]).to.eql([51, 5100]);
    });

    it('does not tick early when a timeout is', () => {
      const native = setTimeout;
      sinon.stub(window, 'setTimeout').callsFake((run, delay) => native(run, delay - 1 || 1));
      const { times } = start();
      clock.tick(1000);
      expect(times).to.eql([1000]);
    });

    it('is not stalled by setting the clock back', () => {
      const { times } = start();
      jumpWallClock(clock, -3_600_000);
      clock.tick(2000);
      expect(times).to.eql([1000, 2000]);
    });

    it('waits out an interval above 2³¹ ms', () => {
      const { times } = start('interval="30 days"');
      clock.tick(30 * 86_400_000);
      expect(times).to.eql([30 * 86_400_000]);
    });
  });

  describe('with aligned', () => {
    it('ticks on wall-clock multiples, also after a return and a pause', () => {
      clock.tick(300);
      const { timer, times } = start('aligned');
      clock.tick(1000);
      leaveFor(5100);
      clock.tick(1500);
      timer.paused = true;
      clock.tick(2300);
      timer.paused = false;
      clock.tick(1000);
      expect(times).to.eql([700, 6100, 6700, 10_700]);
    });

    it('uses local time', () => {
      sinon.stub(Date.prototype, 'getTimezoneOffset').returns(-330);
      const { times } = start('aligned interval="1h"');
      clock.tick(3_600_000);
      expect(times).to.eql([1_800_000]);
    });

    it('finds the new multiples when the clock is set back', () => {
      const { times } = start('aligned');
      jumpWallClock(clock, -3_600_250);
      clock.tick(2250);
      expect(times).to.eql([1250, 2250]);
    });
  });

  describe('given a bad value', () => {
    for (const interval of ['NaN', 'abc', '0', '-1', '', '15', '1,000']) {
      it(`says so once and does not tick until interval="${interval}" is corrected`, async () => {
        const errors = silence('error');
        const { timer, times } = start(`interval="${interval}" hidden-interval="1s" immediate`);
        leaveFor(5000);
        await nextTask();
        expect(errors()).to.have.length(1);
        expect(errors()[0]).to.include(`<visibility-timer> interval="${interval}"`);
        expect(errors()[0]).to.include('16 ms or more');
        timer.interval = '2s';
        clock.tick(2000);
        expect(times).to.eql([5000, 7000]);
      });
    }

    it('falls back to the default for other attributes', async () => {
      const errors = silence('error');
      const { times } = start('hidden-interval="soon" catch-up="maybe"');
      leaveFor(5000);
      await nextTask();
      expect([times, errors().length]).to.eql([[5000], 2]);
    });

    it('warns that a small bare number is milliseconds', async () => {
      const warnings = silence('warn');
      const { times } = start('interval="30"');
      start('interval="30ms"');
      clock.tick(30);
      await nextTask();
      expect(times).to.eql([30]);
      expect(warnings()).to.eql([
        '<visibility-timer> interval="30" is read as milliseconds. Write "30s" or "30ms".',
      ]);
    });
  });
});
