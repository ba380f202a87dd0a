// Timers in one page share as timers in several tabs do. Real tabs are in test/e2e.

import { createPoller } from '../../../src/core/index.ts';
import '../../../src/timer/index.ts';
import { afterTest, expect, mount, record, silence, sinon, until } from '../../support/unit.js';

let names = 0;

function join(name, request = ({ count }) => count, attributes = 'interval="1h" immediate') {
  const timer = mount(`<visibility-timer share="${name}" ${attributes}></visibility-timer>`);
  timer.addEventListener('tick', (tick) => tick.waitUntil(request(tick)));
  const values = [];
  timer.addEventListener('result', ({ value }) => values.push(value));
  return { timer, values, ticks: record(timer, 'tick') };
}

describe('a shared timer', () => {
  let name;
  beforeEach(() => (name = `poll-${names++}`));

  it('hands a late timer the latest result, untouched by listeners, with no new tick', async () => {
    const first = join(name, () => ({ unread: 3 }));
    await until(() => first.values.length);
    first.values[0].unread = 0;
    const late = join(name);
    await until(() => late.values.length);
    expect([late.values, late.ticks]).to.eql([[{ unread: 3 }], []]);
  });

  it('keeps names apart', async () => {
    const [one, other] = [join(name, () => 'a'), join(name.toUpperCase(), () => 'b')];
    await until(() => one.values.length && other.values.length);
    expect([one.values, other.values]).to.eql([['a'], ['b']]);
  });

  it('is taken over when the one that ticks is paused, and that one still hears results', async () => {
    const first = join(name, () => 'first', 'interval="50ms"');
    await until(() => first.ticks.length);
    join(name, () => 'second', 'interval="50ms"');
    first.timer.paused = true;
    await until(() => first.values.includes('second'));
  });

  it('drops a result that a later tick has overtaken', async () => {
    let finish;
    const slow = join(name, () => new Promise((resolve) => (finish = resolve)), 'interval="50ms"');
    await until(() => finish);
    const quick = join(name, () => 'new', 'interval="50ms"');
    slow.timer.interval = 'hour';
    slow.timer.watch = 'viewport';
    slow.timer.hidden = true;
    await until(() => slow.values.length);
    finish('old');
    const heard = slow.values.length;
    await until(() => slow.values.length > heard + 1);
    expect([...slow.values, ...quick.values]).not.to.include('old');
  });

  it('carries a back-off over', async () => {
    const failing = join(name, () => Promise.reject(new Error('down')), 'interval="100ms"');
    const errors = record(failing.timer, 'tickerror');
    const heir = join(name, () => 'ok', 'interval="100ms" paused');
    await until(() => errors.length === 2);
    heir.timer.paused = false;
    failing.timer.remove();
    await until(() => heir.ticks.length);
    expect(heir.ticks[0].elapsed).to.be.at.least(300);
  });

  it('explains a value that cannot be cloned, delivers it here, and lives on', async () => {
    const errors = silence('error');
    const { values } = join(name, ({ count }) => (count === 1 ? alert : count), 'interval="50ms"');
    await until(() => values.length >= 2);
    expect(values.slice(0, 2)).to.eql([alert, 2]);
    expect(errors()).to.have.length(1);
    expect(errors()[0]).to.include(`share="${name}"`).and.include('cannot be cloned');
  });

  it('sends and reads messages of version 1, and ignores others and malformed ones', async () => {
    const channel = new BroadcastChannel(`visibility-elements:1:${name}`);
    afterTest(() => channel.close());
    const sent = record(channel, 'message');
    const { values } = join(name, undefined, 'interval="1h"');
    await until(() => sent.length);
    expect(sent[0].data).to.include({ version: 1, type: 'hello', stamp: 0, begun: false });

    const news = (value, changes) => ({
      ...{ version: 1, type: 'news', stamp: 5, age: 0, begun: true, failures: 0 },
      result: { stamp: 5, index: 0, value },
      ...changes,
    });
    const bad = [null, 'text', news('v2', { version: 2 }), news('NaN', { age: NaN })];
    for (const message of [...bad, news('good')]) channel.postMessage(message);
    await until(() => values.length);
    expect(values).to.eql(['good']);
  });

  it('hears that a request was lost, although a tab of an older release answers first', async () => {
    const channel = new BroadcastChannel(`visibility-elements:1:${name}`);
    afterTest(() => channel.close());
    const answer = { version: 1, type: 'answer', stamp: 5, age: 0, begun: true, failures: 0 };
    channel.onmessage = ({ data }) => {
      if (data.type !== 'hello') return;
      channel.postMessage(answer);
      channel.postMessage({ ...answer, sender: 'timer', unanswered: true });
    };
    const { values } = join(name, () => 'asked again');
    await until(() => values.length);
    expect(values).to.eql(['asked again']);
  });

  it('ticks by itself where Web Locks are refused', async () => {
    const refuse = () => Promise.reject(new DOMException('opaque origin', 'SecurityError'));
    sinon.stub(navigator.locks, 'request').callsFake(refuse);
    sinon.stub(navigator.locks, 'query').callsFake(refuse);
    const { values } = join(name);
    await until(() => values.length);
    expect(values).to.eql([1]);
  });

  it('has the request of one that was removed made again by another, but not one that is still pending', async () => {
    const first = join(
      name,
      () => new Promise(() => {}),
      'interval="1h" hidden-interval="1h" immediate watch="viewport"',
    );
    first.timer.textContent = 'Seen';
    await until(() => first.ticks.length);
    first.timer.hidden = true;
    const second = join(name, () => 'second');
    const start = performance.now();
    await until(() => performance.now() > start + 1500);
    expect(second.ticks).to.eql([]);
    first.timer.remove();
    await until(() => second.values.length);
  });

  it('makes way for another after three failures, which then has their status', async () => {
    const states = [];
    const fails = sinon.stub().resolves(new Response('', { status: 401 }));
    const options = { share: name, interval: 50, immediate: true };
    afterTest(createPoller(fails, options).subscribe(() => {}));
    await until(() => fails.called);
    afterTest(createPoller(() => 'good', options).subscribe((state) => states.push(state)));
    await until(() => states.at(-1).value);
    expect([fails.callCount, states.some(({ httpStatus }) => httpStatus === 401)]).to.eql([
      3,
      true,
    ]);
  });

  it("hands a newcomer a poller's value after its subscriber has changed", async () => {
    const request = sinon.stub().returns('first');
    const options = { share: name, interval: '1h', immediate: true };
    const poller = createPoller(request, options);
    const stop = poller.subscribe(() => {});
    await until(() => poller.state.value);
    stop();
    afterTest(poller.subscribe(() => {}));
    const newcomer = createPoller(request, options);
    afterTest(newcomer.subscribe(() => {}));
    await until(() => newcomer.state.value);
    expect(request.callCount).to.equal(1);
  });

  it('with poll leaves a poller of its name, polls by itself and warns once', async () => {
    const warnings = silence('warn');
    const poller = createPoller(() => 'value', { share: name, interval: '1h', immediate: true });
    afterTest(poller.subscribe(() => {}));
    await until(() => poller.state.value);
    sinon.stub(window, 'fetch').callsFake(async () => new Response('answer'));
    const timer = mount(
      `<visibility-timer share="${name}" poll="/part" interval="1h" immediate></visibility-timer>`,
    );
    const results = record(timer, 'result');
    await until(() => timer.textContent === 'answer');
    expect([results.length, warnings().length]).to.eql([1, 1]);
  });

  it('gives up its locks when removed', async () => {
    const { timer, ticks } = join(name);
    await until(() => ticks.length);
    let held;
    const locks = () => (navigator.locks.query().then((state) => ({ held } = state)), held?.length);
    await until(() => locks() === 3);
    timer.remove();
    await until(() => locks() === 0);
  });
});
