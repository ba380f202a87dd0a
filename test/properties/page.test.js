// The page script is started over fake timers, which then stand for the browser. Each timer is set twice:
// through the page script, and on the fake clock itself as its control.

import { expect, mount, sinon } from '../support/unit.js';
import fc from 'fast-check';
import { SEARCH } from './check.js';

const KINDS = ['frame', 'timeout', 'interval'];
const PLACES = ['near', 'far', 'far', 'canvas', 'nowhere'];
const FAKED =
  'setTimeout clearTimeout setInterval clearInterval requestAnimationFrame cancelAnimationFrame';

/** A batch comes each second. The fake clock puts a millisecond before a timeout of 0. */
const MAX_LATE = 1002;

const pick = (...values) => fc.constantFrom(...values);

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      pick('start'),
      pick(...KINDS),
      pick(...PLACES),
      pick(20, 100, 900, 1500),
      pick(0, 0, 'throws', 'sets a timeout', 'clears itself', 'clears its twin'),
    ),
  },
  { weight: 5, arbitrary: fc.tuple(pick('wait'), pick(16, 300, 1100, 3500)) },
  fc.tuple(pick('clear'), pick(0, 1, 2)),
  fc.tuple(pick('input')),
  {
    weight: 2,
    arbitrary: fc.tuple(
      pick('sight'),
      pick('hidden', 'visible', 'kept', 'not kept', 'idle', 'present'),
    ),
  },
);

/** A message is a task that takes no time. */
function fakeMessages(clock) {
  sinon.stub(window, 'MessageChannel').callsFake(() => {
    const port1 = {};
    return {
      port1,
      port2: { postMessage: () => (clock.messages = [...clock.messages, port1.onmessage]) },
    };
  });
  clock.messages = [];
}

describe('the page script', () => {
  it('makes the calls of each timer, never early and at most a second late, and runs each frame once', async function () {
    this.timeout(280_000);
    const clock = sinon
      .createSandbox()
      .useFakeTimers({ toFake: [...FAKED.split(' '), 'performance', 'Date'] });
    const globals = () => Object.fromEntries(FAKED.split(' ').map((name) => [name, window[name]]));
    const native = globals();
    let reported = 0;
    window.reportError = () => reported++;
    fakeMessages(clock);
    const { PageScript } = await import('../../src/page/page-script.ts');
    const script = new PageScript();
    window.MessageChannel.restore();
    const wrapped = globals();

    const page = mount(
      `<div><p>near</p><div style="height: 9000px"></div><section><p>far</p><canvas></canvas></section></div>`,
    );
    const [near, far] = page.querySelectorAll('p');
    const draw = {
      near: () => (near.title = clock.now),
      far: () => (far.title = clock.now),
      canvas: () => far.nextSibling.getContext('2d').clearRect(0, 0, 300, 150),
      nowhere() {},
    };
    const heldBack = { frame: 0, timeout: 0, interval: 0 };

    /** Each callback has a task of its own, as in a browser. */
    async function wait(milliseconds) {
      let isOver = false;
      native.setTimeout(() => (isOver = true), milliseconds);
      for (let turns = 0; turns < 12; turns++) await null;
      while (!isOver || clock.messages.length) {
        try {
          (clock.messages.shift() ?? clock.next)();
        } catch (error) {
          if (error.message !== 'Its own') throw error;
          reported++;
        }
        for (let turns = 0; turns < 12; turns++) await null;
      }
    }

    function setSight(sight) {
      if (sight.endsWith('kept'))
        far.parentNode.toggleAttribute('data-keep-running', sight === 'kept');
      else if (sight === 'idle' || sight === 'present')
        script.visitor.isTakenForIdle = sight === 'idle';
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
      fc.array(step, { maxLength: 16, size: 'max' }),
      async (steps) => {
        const loops = [];
        const faults = [];
        let thrown = (reported = 0);

        /** Returns the times of its calls, and of those of the single timeouts that it sets. */
        function startLoop(timers, kind, place, delay, habit) {
          const loop = { calls: [], singles: [], asked: 0 };
          const [set, clear] = {
            frame: [timers.requestAnimationFrame, timers.cancelAnimationFrame],
            timeout: [timers.setTimeout, timers.clearTimeout],
            interval: [timers.setInterval, timers.clearInterval],
          }[kind];
          let id;
          const ask = () => (
            loop.asked++,
            (id = kind === 'frame' ? set(callback) : set(callback, delay, 'a', 'b'))
          );
          loop.clear = () => ((loop.clearedAt ??= clock.now), clear(id));
          function callback(...args) {
            const count = loop.calls.push(clock.now);
            if (loop.clearedAt !== undefined) faults.push(`a cleared ${kind} ran`);
            if (kind !== 'frame' && String(args) !== 'a,b') faults.push(`${kind} got ${args}`);
            if (kind !== 'interval') ask();
            if (timers === wrapped) draw[place]();
            if (count % 7) return;
            if (habit === 'sets a timeout')
              timers.setTimeout(() => loop.singles.push(clock.now), 50);
            if (habit === 'clears its twin')
              timers.clearTimeout(timers.setTimeout(() => faults.push('a twin ran'), 5));
            if (habit === 'clears itself' && count > 30) loop.clear();
            if (habit === 'throws' && ++thrown) throw new Error('Its own');
          }
          ask();
          return loop;
        }

        const actions = {
          start: (kind, ...rest) =>
            loops.push({
              kind,
              place: rest[0],
              ours: startLoop(wrapped, kind, ...rest),
              control: kind !== 'frame' && startLoop(native, kind, ...rest),
            }),
          wait,
          clear: (index) =>
            [loops[index]?.ours, loops[index]?.control].forEach((loop) => loop && loop.clear()),
          async input() {
            script.frames.onInput({ type: 'keydown', timeStamp: performance.now() });
            await wait(0);
          },
          sight: setSight,
        };
        for (const [name, ...args] of steps) await actions[name](...args);

        ['visible', 'present', 'kept'].forEach(setSight);
        await wait(2000);
        for (const { kind, ours } of loops) {
          const isWaiting =
            kind === 'frame' && ours.clearedAt === undefined && clock.now - ours.calls.at(-1) > 16;
          if (isWaiting) faults.push('a frame never came');
        }
        loops.forEach((_, index) => actions.clear(index));
        await wait(100);
        setSight('not kept');

        expect(faults).to.eql([]);
        expect(reported).to.equal(thrown);
        for (const { kind, place, ours, control } of loops) {
          if (!control) {
            expect(ours.calls.length).to.equal(ours.asked - 1);
            heldBack.frame += ours.calls.filter(
              (time, at) => time - ours.calls[at - 1] > 50,
            ).length;
            continue;
          }
          for (const calls of ['calls', 'singles']) {
            expect(ours[calls].length).to.be.at.most(control[calls].length);
            control[calls].forEach((due, at) => {
              // Clearing takes away a call that was still to be made.
              const late = (ours[calls][at] ?? Math.max(ours.clearedAt, due)) - due;
              expect(late).to.be.within(0, place === 'nowhere' ? 0 : MAX_LATE);
              if (late > 100) heldBack[kind]++;
            });
          }
        }
      },
    );
    try {
      await fc.assert(property, { ...SEARCH, includeErrorInReport: true });
    } finally {
      clock.restore();
    }
    // Or else the steps never got one held back, and prove nothing.
    for (const count of Object.values(heldBack)) expect(count).to.be.above(30);
  });
});
