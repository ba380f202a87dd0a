import '../../../src/timer/lite.ts';
import {
  expect,
  fakeClock,
  mount,
  nextTask,
  record,
  requestingTimer,
  silence,
  sinon,
  tickTimes,
  until,
} from '../../support/unit.js';

describe('busy', () => {
  const look = (timer) => [timer.busy, timer.hasAttribute('busy')];

  it('lasts until all the work of a tick has ended, and is over when the last result fires', async () => {
    const finishes = [];
    const work = () => new Promise((resolve) => finishes.push(resolve));
    const { timer } = requestingTimer(work, 'interval="1h"');
    timer.addEventListener('tick', (tick) => tick.waitUntil(work()));
    const looks = [look(timer)];
    timer.addEventListener('result', () => looks.push(look(timer)));
    timer.refresh();
    looks.push(look(timer));
    finishes.forEach((finish) => finish());
    await nextTask();
    expect(looks.map(String)).to.eql(['false,false', 'true,true', 'true,true', 'false,false']);
  });

  for (const [name, end] of Object.entries({
    'a pause': (timer) => (timer.paused = true),
    'a restart': (timer) => timer.restart(),
    'a timeout': (_, clock) => clock.tick(500),
    'a removal': (timer) => timer.remove(),
  })) {
    it(`ends with ${name}, and not with a write`, async () => {
      const clock = fakeClock();
      const { timer } = requestingTimer(() => new Promise(() => {}), 'timeout="500ms"');
      timer.refresh();
      timer.removeAttribute('busy');
      expect(look(timer)).to.eql([true, true]);
      end(timer, clock);
      await nextTask();
      expect(look(timer)).to.eql([false, false]);
    });
  }

  it('is never written on a timer with no work', () => {
    const clock = fakeClock();
    const timer = mount('<visibility-timer busy="mine"></visibility-timer>');
    clock.tick(3000);
    expect(timer.getAttribute('busy')).to.equal('mine');
  });
});

describe('while the page is being parsed, an immediate tick', () => {
  function start() {
    const clock = fakeClock();
    sinon.stub(document, 'readyState').get(() => 'loading');
    const timer = mount('<visibility-timer immediate interval="5s"></visibility-timer>');
    return { clock, times: tickTimes(timer), ticks: record(timer, 'tick') };
  }

  it('waits no longer than one interval', () => {
    const { clock, times, ticks } = start();
    clock.tick(5020);
    expect([times.length, ticks[0].reason]).to.eql([1, 'start']);
    expect(times[0]).to.be.within(5000, 5016);
  });

  it('waits for DOMContentLoaded', () => {
    const { clock, times } = start();
    clock.tick(300);
    document.dispatchEvent(new Event('DOMContentLoaded'));
    clock.tick(5000);
    expect(times).to.eql([300, 5300]);
  });
});

describe('the lite timer', () => {
  it('names the import that poll needs, once, and polls when that has come', async () => {
    const messages = silence('error');
    sinon.stub(window, 'fetch').callsFake(async () => new Response('new'));
    const timer = mount('<visibility-timer poll="/part" interval="1h">old</visibility-timer>');
    const errors = record(timer, 'tickerror');
    timer.refresh();
    await until(() => errors.length);
    expect([messages().length, timer.textContent, fetch.callCount]).to.eql([1, 'old', 0]);
    expect(messages()[0]).to.include("import 'visibility-elements/timer'");

    await import('../../../src/timer/index.ts');
    timer.refresh();
    await until(() => timer.textContent === 'new');
  });
});
