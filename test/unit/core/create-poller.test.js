import { createPoller } from '../../../src/core/index.ts';
import { afterTest, expect, fakeClock, hide, show, sinon } from '../../support/unit.js';

describe('a poller', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  function follow(poller) {
    const states = [];
    return { states, stop: afterTest(poller.subscribe((state) => states.push(state))) };
  }

  it('asks nothing until it has a subscriber, and nothing after the last has left', async () => {
    const request = sinon.stub().resolves(7);
    const poller = createPoller(request, { interval: '10s', immediate: true });
    await clock.tickAsync(60_000);
    expect(request.callCount).to.equal(0);
    const { states, stop } = follow(poller);
    await clock.tickAsync(0);
    expect(states[0]).to.eql({
      value: undefined,
      error: undefined,
      status: undefined,
      busy: false,
    });
    expect(poller.state).to.eql({ value: 7, error: undefined, status: 'ok', busy: false });
    expect(poller.state).to.equal(states.at(-1));
    stop();
    await clock.tickAsync(60_000);
    expect([request.callCount, clock.countTimers()]).to.eql([1, 0]);
    follow(poller);
    await clock.tickAsync(0);
    expect(request.callCount).to.equal(2);
  });

  it('counts its first wait from its first subscriber, and rests while hidden', async () => {
    const request = sinon.stub();
    const poller = createPoller(request, { interval: '10s' });
    await clock.tickAsync(60_000);
    follow(poller);
    await clock.tickAsync(9999);
    hide();
    await clock.tickAsync(60_000);
    expect(request.callCount).to.equal(0);
    show();
    await clock.tickAsync(0);
    expect(request.args.map(([{ reason }]) => reason)).to.eql(['return']);
  });

  it('asks again if its last subscriber left during the first request', async () => {
    const request = sinon.stub().returns(new Promise(() => {}));
    const poller = createPoller(request, { interval: '1h', immediate: true });
    const { stop } = follow(poller);
    await clock.tickAsync(0);
    expect(poller.state.busy).to.equal(true);
    stop();
    follow(poller);
    await clock.tickAsync(0);
    expect(request.args.map(([{ signal }]) => signal.aborted)).to.eql([true, false]);
  });

  it('keeps its value through an error, obeys Retry-After, and never has a status without its cause', async () => {
    const error = Object.assign(new Error('Busy'), {
      response: new Response('', { headers: { 'retry-after': '60' } }),
    });
    const request = sinon.stub().resolves('later');
    request.onCall(0).resolves('first').onCall(1).throws(error);
    const poller = createPoller(request, { interval: '1s', immediate: true });
    const { states } = follow(poller);
    await clock.tickAsync(60_000);
    expect(poller.state).to.eql({ value: 'first', error, status: 'error', busy: false });
    await clock.tickAsync(1000);
    expect(poller.state).to.eql({ value: 'later', error: undefined, status: 'ok', busy: false });
    for (const state of states.filter(({ status }) => status)) {
      expect([Boolean(state.value), Boolean(state.error)]).to.eql([true, state.status === 'error']);
    }
  });

  it('fails a request that outlasts its timeout', async () => {
    const poller = createPoller(() => new Promise(() => {}), {
      interval: '1h',
      immediate: true,
      timeout: '5s',
    });
    follow(poller);
    await clock.tickAsync(5000);
    expect([poller.state.error.name, poller.state.busy]).to.eql(['TimeoutError', false]);
  });

  it('can be paused, refreshed and resumed', async () => {
    const request = sinon.stub().returns(new Promise(() => {}));
    const poller = createPoller(request, { interval: '10s', immediate: true });
    poller.refresh();
    follow(poller);
    await clock.tickAsync(0);
    poller.pause();
    request.resolves(1);
    await clock.tickAsync(60_000);
    expect([request.callCount, request.args[0][0].signal.aborted]).to.eql([1, true]);
    poller.refresh();
    poller.resume();
    await clock.tickAsync(10_000);
    expect(request.args.map(([{ reason }]) => reason)).to.eql(['start', 'refresh', 'interval']);
  });

  it('takes a failed Response for an error, and has its status until a success', async () => {
    const request = sinon.stub().resolves('good');
    request.onCall(1).resolves(new Response('', { status: 401 }));
    const poller = createPoller(request, { interval: '1s', immediate: true });
    follow(poller);
    await clock.tickAsync(1000);
    expect(poller.state).to.include({ value: 'good', status: 'error', httpStatus: 401 });
    expect(poller.state.error.response.status).to.equal(401);
    await clock.tickAsync(2000);
    expect(poller.state).to.eql({ value: 'good', error: undefined, status: 'ok', busy: false });
  });

  it('resolves a refresh when its state has the outcome, or when there will be none', async () => {
    let count = 0;
    const request = () =>
      new Promise((resolve, reject) => setTimeout(++count === 3 ? reject : resolve, 100, count));
    const poller = createPoller(request, { interval: '1h' });
    const outcomes = [];
    const refresh = () =>
      poller.refresh().then(() => outcomes.push(poller.state.error ?? poller.state.value));
    await refresh();
    const { stop } = follow(poller);
    for (const steps of [[refresh, refresh], [refresh], [refresh, poller.pause], [refresh, stop]]) {
      steps.forEach((step) => void step());
      await clock.tickAsync(100);
    }
    expect(outcomes).to.eql([undefined, 2, 2, 3, 3, 3]);
  });

  it('refuses bad arguments at once', () => {
    expect(() => createPoller('/inbox')).to.throw(TypeError, 'request');
    for (const name of ['interval', 'timeout', 'catchUp']) {
      expect(() => createPoller(() => {}, { [name]: 'soon' })).to.throw(TypeError, name);
    }
  });
});
