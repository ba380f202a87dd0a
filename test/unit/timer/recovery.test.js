import '../../../src/timer/index.ts';
import {
  expect,
  fakeClock,
  fire,
  hide,
  mount,
  record,
  requestingTimer as start,
  show,
  sinon,
  tickTimes,
} from '../../support/unit.js';

const never = () => new Promise(() => {});
const firstThenOk = (first) => (tick) => (tick.count === 1 ? first() : new Response());
const answer = (status, headers) => () => new Response(null, { status, headers });

describe('a timer', () => {
  let clock;
  beforeEach(() => {
    clock = fakeClock();
    sinon.stub(Math, 'random').returns(0);
  });

  for (const [status, ticks, outcome] of [
    [500, [1000, 3000, 7000], 'error'],
    [429, [1000, 3000, 7000], 'error'],
    [404, [1000, 2000, 3000, 4000, 5000, 6000, 7000], 'ok'],
  ]) {
    it(`fires result for a response of ${status}, and takes it for ${outcome}`, async () => {
      const { timer, times, results, errors } = start(answer(status));
      expect([timer.status, timer.hasAttribute('status')]).to.eql([null, false]);
      await clock.tickAsync(7000);
      expect([times, results.length, errors]).to.eql([ticks, ticks.length, []]);
      timer.setAttribute('status', 'mine');
      expect([timer.status, timer.getAttribute('status')]).to.eql([outcome, outcome]);
    });
  }

  for (const [form, headers, wait] of [
    ['seconds', { 'retry-after': '30' }, 30_000],
    ['a date', { 'retry-after': 'Tue, 01 Jan 2030 00:00:21 GMT' }, 20_000],
    [
      "a date on the server's own clock",
      { 'retry-after': 'Mon, 01 Jan 2001 00:00:40 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
      40_000,
    ],
    ['a date that names no zone', { 'retry-after': 'Tue Jan  1 00:00:21 2030' }, 20_000],
    ['more than an hour', { 'retry-after': '999999' }, 3_600_000],
  ]) {
    it(`obeys Retry-After as ${form}, through a return and coming online`, async () => {
      const { times } = start(firstThenOk(answer(429, headers)), 'catch-up="always"');
      await clock.tickAsync(1500);
      hide();
      show();
      fire(window, 'online');
      await clock.tickAsync(wait + 500);
      expect(times).to.eql([1000, 1000 + wait, 2000 + wait]);
    });
  }

  it('only backs off for a senseless Retry-After', async () => {
    const { times } = start(firstThenOk(answer(503, { 'retry-after': 'soon' })));
    await clock.tickAsync(3000);
    expect(times).to.eql([1000, 3000]);
  });

  for (const [way, revive] of Object.entries({
    'restart()': (timer) => timer.restart(),
    'refresh()': (timer) => timer.refresh(),
    'a pause': (timer) => [true, false].forEach((paused) => (timer.paused = paused)),
    async 'a removal'(timer) {
      const parent = timer.parentNode;
      timer.remove();
      await clock.tickAsync(0);
      parent.append(timer);
    },
  })) {
    it(`lets go of work that never ends on ${way}`, async () => {
      const request = sinon.stub().returns('ok');
      request.onFirstCall().callsFake(never);
      const { timer, ticks, results, errors } = start(request);
      await clock.tickAsync(9000);
      await revive(timer);
      await clock.tickAsync(2000);
      expect([ticks[0].signal.aborted, errors]).to.eql([true, []]);
      expect(results.length).to.be.at.least(2);
    });
  }

  it('fails work that outlasts its timeout, backs off, and ignores its late value', async () => {
    const slow = () => new Promise((resolve) => setTimeout(resolve, 5500, 'late'));
    const { times, ticks, results, errors } = start(firstThenOk(slow), 'timeout="5s"');
    await clock.tickAsync(8000);
    expect([times, results.length]).to.eql([[1000, 8000], 1]);
    expect([errors[0].error.name, ticks[0].signal.reason]).to.eql([
      'TimeoutError',
      errors[0].error,
    ]);
  });

  it("obeys the Retry-After of a poll's answer", async () => {
    sinon.stub(window, 'fetch').callsFake(async () => answer(429, { 'retry-after': '30' })());
    const times = tickTimes(mount('<visibility-timer poll="/busy"></visibility-timer>'));
    await clock.tickAsync(40_000);
    expect(times).to.eql([1000, 31_000]);
  });

  it('gives a poll 30 s', async () => {
    sinon.stub(window, 'fetch').callsFake(never);
    const errors = record(mount('<visibility-timer poll="/slow"></visibility-timer>'), 'tickerror');
    await clock.tickAsync(30_999);
    expect(errors).to.eql([]);
    await clock.tickAsync(1);
    expect(errors[0].error.name).to.equal('TimeoutError');
  });

  it('ticks on refresh(), also while paused, and starts the wait again', async () => {
    const { timer, times, ticks, results } = start(() => 'ok');
    await clock.tickAsync(400);
    timer.refresh();
    await clock.tickAsync(1000);
    timer.paused = true;
    timer.refresh();
    hide();
    await clock.tickAsync(5000);
    expect([times, results.length]).to.eql([[400, 1400, 1400], 3]);
    expect(ticks.map(({ reason }) => reason)).to.eql(['refresh', 'interval', 'refresh']);
  });

  it('ticks at once when the browser is online after a failure, and not otherwise', async () => {
    const { times } = start(firstThenOk(Promise.reject.bind(Promise)), 'interval="1m" immediate');
    for (let rounds = 0; rounds < 3; rounds++) {
      await clock.tickAsync(5000);
      fire(window, 'online');
    }
    expect(times).to.eql([0, 5000]);
  });
});
