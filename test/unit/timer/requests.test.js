import '../../../src/timer/index.ts';
import {
  countListeners,
  expect,
  fakeClock,
  fire,
  hide,
  nextTask,
  record,
  requestingTimer as poll,
  show,
  sinon,
} from '../../support/unit.js';

const after = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
const fail = () => Promise.reject(new Error('down'));
const gaps = (times) => times.slice(1).map((time, index) => time - times[index]);
const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

describe('waitUntil', () => {
  let clock, random;
  beforeEach(() => {
    clock = fakeClock();
    random = sinon.stub(Math, 'random').returns(0);
  });

  it('fires result, and keeps the cadence for a quick request', async () => {
    const { times, results } = poll(({ count }) => after(300, count));
    await clock.tickAsync(3000);
    expect(times).to.eql([1000, 2000, 3000]);
    expect(results.map(({ value }) => value)).to.eql([1, 2]);
  });

  it('never has two requests in flight, and skips the ticks that one outlasts', async () => {
    const { times } = poll(() => after(2500));
    await clock.tickAsync(1500);
    hide();
    await clock.tickAsync(1000);
    show();
    await clock.tickAsync(5000);
    expect(times).to.eql([1000, 4000, 7000]);
  });

  it('waits for every promise of a tick, and backs off once for it', async () => {
    const { timer, times, errors } = poll(fail);
    timer.addEventListener('tick', ({ waitUntil }) => waitUntil(fail()));
    timer.addEventListener('tick', ({ waitUntil }) => waitUntil(after(500)));
    await clock.tickAsync(3000);
    expect([times, errors.length]).to.eql([[1000, 3000], 4]);
  });

  it('doubles the wait up to 32 intervals, until a success', async () => {
    const { times, errors } = poll(({ count }) => (count <= 7 ? fail() : 'ok'));
    await clock.tickAsync(129_000);
    expect(gaps(times)).to.eql([2, 4, 8, 16, 32, 32, 32, 1, 1].map((seconds) => seconds * 1000));
    expect(errors[0].error.message).to.equal('down');
  });

  it('shortens each such wait at random', async () => {
    random.returns(0.5);
    const { times } = poll(fail);
    await clock.tickAsync(6400);
    expect(gaps(times)).to.eql([1800, 3600]);
  });

  it('counts the longer wait from the failure', async () => {
    const { times } = poll(() => after(5000).then(fail));
    await clock.tickAsync(8000);
    expect(times).to.eql([1000, 8000]);
  });

  it('does not cut a back-off short for a return', async () => {
    const { times } = poll(fail, 'catch-up="always"');
    await clock.tickAsync(1500);
    hide();
    show();
    await clock.tickAsync(1500);
    expect(times).to.eql([1000, 3000]);
  });

  it('ends the back-off when the browser is online again', async () => {
    const { times } = poll(fail);
    await clock.tickAsync(20_000);
    fire(window, 'online');
    await clock.tickAsync(2000);
    expect(times).to.eql([1000, 3000, 7000, 15_000, 20_000, 22_000]);
  });

  it('leaves no listener when removed during a back-off', async () => {
    const listeners = countListeners();
    const { timer } = poll(fail);
    await clock.tickAsync(1000);
    timer.remove();
    await nextTask();
    expect([listeners(), clock.countTimers()]).to.eql([0, 0]);
  });

  it('aborts on pause, which is no error, and ticks again at its end with a new signal', async () => {
    const { timer, times, errors } = poll(untilAborted);
    const ticks = record(timer, 'tick');
    await clock.tickAsync(1000);
    timer.paused = true;
    await clock.tickAsync(5000);
    timer.paused = false;
    await clock.tickAsync(1000);
    expect(ticks.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    expect([times, errors]).to.eql([[1000, 6000], []]);
  });

  it('aborts on removal, but not on a move or when the tab is hidden', async () => {
    const { timer, results } = poll(() => after(500));
    const ticks = record(timer, 'tick');
    await clock.tickAsync(1000);
    hide();
    const parent = timer.parentNode;
    timer.remove();
    parent.append(timer);
    await nextTask();
    expect(ticks[0].signal.aborted).to.equal(false);
    timer.remove();
    await clock.tickAsync(1000);
    expect([ticks[0].signal.aborted, results]).to.eql([true, []]);
  });

  it("takes the user's own abort for an error", async () => {
    const { errors } = poll(() => Promise.reject(new DOMException('slow', 'AbortError')));
    await clock.tickAsync(1000);
    expect(errors).to.have.length(1);
  });
});
