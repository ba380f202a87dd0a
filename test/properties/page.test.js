// The page script is loaded over fake timers, which then stand for the browser.

import { expect, mount, sinon } from '../support/unit.js';
import fc from 'fast-check';
import { SEARCH } from './check.js';

const KINDS = ['frame', 'timeout', 'interval'];
const PLACES = ['near', 'far', 'far', 'canvas', 'nowhere'];

const pick = (...values) => fc.constantFrom(...values);

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      pick('start'),
      pick(...KINDS),
      pick(...PLACES),
      pick(20, 100, 900, 1500),
      pick(true, true, false),
    ),
  },
  { weight: 4, arbitrary: fc.tuple(pick('wait'), pick(16, 300, 1100, 3500)) },
  fc.tuple(pick('cancel'), pick(0, 1, 2)),
  fc.tuple(pick('plan'), pick('throw', 'cancel another', 'cancel itself', 'fork')),
  fc.tuple(pick('sight'), pick('hidden', 'visible', 'kept', 'not kept')),
);

describe('the page script', () => {
  it('runs each frame and timeout that is not cancelled exactly once, and no timer early', async function () {
    this.timeout(280_000);
    const clock = sinon.createSandbox().useFakeTimers({
      toFake: [
        'setTimeout',
        'clearTimeout',
        'setInterval',
        'clearInterval',
        'requestAnimationFrame',
        'cancelAnimationFrame',
        'performance',
        'Date',
      ],
    });
    await import('../../src/page/index.ts');
    const page = mount(
      `<div><p>near</p><div style="height: 9000px"></div><section><p>far</p><canvas></canvas></section></div>`,
    );
    const [near, far] = page.querySelectorAll('p');
    const draw = {
      near: () => (near.title = clock.now),
      far: () => (far.title = clock.now),
      canvas: () => far.nextSibling.getContext('2d').fillRect(0, 0, 1, 1),
      nowhere() {},
    };
    const late = { frame: 0, timeout: 0, interval: 0 };
    let reported = 0;

    /** Each callback has a task of its own, as in a browser. */
    async function wait(milliseconds) {
      const end = clock.now + milliseconds;
      let isOver = false;
      clock.setTimeout(() => (isOver = true), end - clock.now);
      while (!isOver) {
        try {
          clock.next();
        } catch {
          reported++;
        }
        for (let turns = 0; turns < 12; turns++) await null;
      }
    }

    function setSight(sight) {
      if (sight.endsWith('kept'))
        far.parentNode.toggleAttribute('data-keep-running', sight === 'kept');
      else {
        Object.defineProperty(document, 'hidden', {
          value: sight === 'hidden',
          configurable: true,
        });
        Object.defineProperty(document, 'visibilityState', { value: sight, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }
    }

    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 20, size: 'max' }),
      async (steps) => {
        const requests = [];
        const faults = [];
        const waiting = () =>
          requests.filter(
            ({ kind, runs, cancelled }) => !cancelled && (!runs || kind === 'interval'),
          );
        let plan;
        let thrown = (reported = 0);
        let ending = false;

        function cancel(request) {
          if (!request) return;
          request.cancelled = true;
          window[
            { frame: 'cancelAnimationFrame', timeout: 'clearTimeout', interval: 'clearInterval' }[
              request.kind
            ]
          ](request.id);
        }

        function start(kind, place, delay, repeats) {
          const request = { kind, runs: 0, cancelled: false, from: clock.now };
          function callback(...args) {
            const waited = clock.now - request.from;
            if (request.cancelled) faults.push(`a cancelled ${kind} ran`);
            if (kind !== 'frame' && waited < delay) faults.push(`${kind} was early`);
            if (kind !== 'frame' && delay >= 1000 && waited > delay)
              faults.push(`a slow ${kind} was late`);
            if (kind !== 'frame' && String(args) !== 'a,b') faults.push(`${kind} got ${args}`);
            if (place === 'nowhere' && request.isAlone && waited > Math.max(delay, 16))
              faults.push(`${kind} that draws nothing was late`);
            if (waited > (kind === 'frame' ? 200 : delay)) late[kind]++;
            request.runs++;
            request.from = clock.now;
            const now = plan;
            plan = undefined;
            if (repeats && kind !== 'interval' && !ending)
              start(kind, place, delay, true).isAlone = request.isAlone;
            draw[place]();
            if (now === 'fork' && !ending) start('timeout', 'nowhere', 20, false);
            if (now === 'cancel another') cancel(waiting().find((other) => other !== request));
            if (now === 'cancel itself' && kind === 'interval') cancel(request);
            if (now === 'throw') throw new Error(`Error ${++thrown}`);
          }
          request.id =
            kind === 'frame'
              ? requestAnimationFrame(callback)
              : (kind === 'timeout' ? setTimeout : setInterval)(callback, delay, 'a', 'b');
          requests.push(request);
          return request;
        }

        const actions = {
          start: (...args) => (start(...args).isAlone = true),
          wait,
          cancel: (index) => cancel(waiting()[index]),
          plan: (what) => (plan = what),
          sight: setSight,
        };
        for (const [name, ...args] of steps) await actions[name](...args);

        ending = true;
        requests.filter(({ kind }) => kind === 'interval').forEach(cancel);
        ['visible', 'kept'].forEach(setSight);
        await wait(3000);
        setSight('not kept');
        expect(faults).to.eql([]);
        expect(
          requests.filter(
            ({ kind, runs, cancelled }) => kind !== 'interval' && runs !== (cancelled ? 0 : 1),
          ),
        ).to.eql([]);
        expect(reported).to.equal(thrown);
      },
    );
    try {
      await fc.assert(property, { ...SEARCH, includeErrorInReport: true });
    } finally {
      clock.restore();
    }
    // Or else the steps never got one held back, and prove nothing.
    for (const count of Object.values(late)) expect(count).to.be.above(30);
  });
});
