// The same programs, run against the npm package visibilityjs 2.0.2 and against ours.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compare } from '../../support/pages/legacy-page.js';

const MINUTE = 60_000;

/** Between them, these cover every use that its README shows. */
const PROGRAMS = {
  'a countdown'({ Visibility, window, log, wait, become }) {
    log(
      Visibility.every(1000, function (...args) {
        log('tick', args.length, this === window);
      }),
    );
    become('visible');
    wait(2500);
    become('hidden');
    wait(200);
    become('visible');
    wait(1000);
    become('hidden');
    wait(9000);
    become('visible');
    wait(2000);
  },
  'mail that is checked less often while hidden'({ Visibility, log, wait, become }) {
    Visibility.every(MINUTE, 5 * MINUTE, () => log('mail'));
    wait(5 * MINUTE);
    become('hidden');
    wait(9 * MINUTE);
    become('visible');
    wait(MINUTE);
  },
  'a slideshow that is stopped'({ Visibility, log, wait }) {
    const id = Visibility.every(5000, null, () => log('slide'));
    wait(11_000);
    log(Visibility.stop(null), Visibility.stop(`${id}`), Visibility.stop(id), Visibility.stop(7));
    wait(11_000);
  },
  'a timer that stops itself and starts another'({ Visibility, log, wait }) {
    const id = Visibility.every('1000', () => log(Visibility.stop(id), Visibility.every(300, log)));
    wait(3000);
  },
  'waiting for a visitor'({ Visibility, log, become }) {
    log(Visibility.onVisible((...args) => log('intro', args.length)));
    log(Visibility.afterPrerendering((...args) => log('count', args.length)));
    for (const state of ['hidden', 'visible', 'hidden', 'visible']) become(state);
  },
  'a wait that is called off'({ Visibility, log, become }) {
    const id = Visibility.onVisible(() => log('attention'));
    log(id, Visibility.unbind(id));
    become('visible');
  },
  'asking for the state'({ Visibility, log }) {
    log(Visibility.isSupported(), Visibility.state(), Visibility.hidden());
  },
  'listening, then unbinding'({ Visibility, document, log, become }) {
    become('visible');
    const id = Visibility.change(function (event, state) {
      log(event.type, state, Visibility.hidden(), this === document);
    });
    log(id);
    become('hidden');
    become('visible');
    Visibility.unbind(id);
    become('hidden');
  },
};

/** Starts at which a program meets a listed fault, or switches tabs with no API (`null`). */
const LEFT_OUT = {
  'a countdown': ['hidden', 'prerender', null],
  'mail that is checked less often while hidden': ['prerender', null],
  'listening, then unbinding': [null],
};

/** The faults that we do not keep: a program, its page, then their transcript and ours. */
const FAULTS = {
  'a return before the first tick': [
    ({ Visibility, log, wait, become }) => {
      Visibility.every(6 * MINUTE, () => log('tick'));
      become('hidden');
      wait(500);
      become('visible');
    },
    {},
    { theirs: ['500 tick'], ours: [] },
  ],
  'the hidden interval counted from hiding': [
    ({ Visibility, log, wait, become }) => {
      Visibility.every(10, 60, () => log('tick'));
      wait(12);
      become('hidden');
      wait(60);
    },
    {},
    { theirs: ['10 tick', '72 tick'], ours: ['10 tick', '70 tick'] },
  ],
  'unbind with an id that was never handed out': [
    ({ Visibility, log, wait, become }) => {
      Visibility.every(10, () => log('tick'));
      [0, 1, -1, undefined].forEach((id) => Visibility.unbind(id));
      become('hidden');
      wait(10);
    },
    {},
    { theirs: ['10 tick'], ours: [] },
  ],
  'prerendering by speculation rules': [
    ({ Visibility, log }) => {
      Visibility.afterPrerendering(() => log('count'));
      log(Visibility.state());
    },
    { start: 'hidden', prerendering: true },
    { theirs: ['0 count', '0 hidden'], ours: ['0 prerender'] },
  ],
  'a hidden interval while prerendering': [
    ({ Visibility, log, wait }) => {
      Visibility.every(10, 20, () => log('tick'));
      wait(20);
    },
    { start: 'prerender' },
    { theirs: ['20 tick'], ours: [] },
  ],
  'a hidden interval that is undefined': [
    ({ Visibility, log, wait }) => {
      const id = Visibility.every(10, undefined, () => log('tick', Visibility.stop(id)));
      wait(0);
    },
    { start: 'hidden' },
    { theirs: ['0 tick true'], ours: [] },
  ],
  'an interval above 2³¹ ms': [
    ({ Visibility, log, wait }) => {
      Visibility.every(2 ** 32, () => log('tick'));
      wait(1);
    },
    {},
    { theirs: ['1 tick'], ours: [] },
  ],
  'a listener that throws': [
    ({ Visibility, log, become }) => {
      Visibility.change(() => assert.fail('mine'));
      Visibility.change(() => log('next'));
      become('hidden');
    },
    {},
    { theirs: ['0 uncaught mine'], ours: ['0 uncaught mine', '0 next'] },
  ],
  'visibilitychange with no change, then pagehide alone': [
    ({ Visibility, log, fire }) => {
      Visibility.change(({ type }, state) => log(type, state));
      fire('visibilitychange');
      fire('pagehide');
    },
    {},
    { theirs: ['0 visibilitychange visible'], ours: ['0 pagehide hidden'] },
  ],
};

describe('beside Visibility.js', () => {
  for (const [name, program] of Object.entries(PROGRAMS)) {
    for (const start of ['visible', 'hidden', 'prerender', null]) {
      if (LEFT_OUT[name]?.includes(start)) continue;
      it(`${name} runs the same in a page that starts ${start ?? 'with no API'}`, () => {
        const { theirs, ours } = compare(program, { start });
        assert.ok(start !== 'visible' || theirs.length > 0);
        assert.deepEqual(ours, theirs);
      });
    }
  }

  it('random programs that avoid its faults run the same', () => {
    const kinds = fc.constantFrom(
      'every',
      'stop',
      'change',
      'onVisible',
      'unbind',
      'wait',
      'switch',
    );
    const programOf =
      (steps) =>
      ({ Visibility, log, wait, become }) => {
        const listeners = [];
        // Every timer starts visible and has its first tick, and all ticks fall on whole 100 ms.
        const begin = (interval, label) => {
          const id = Visibility.every(interval, () => log('tick', label));
          wait(interval);
          return id;
        };
        begin(700, 'first');
        const actions = {
          every: (n, label) => Visibility.hidden() || begin(100 * n, label),
          stop: (n) => Visibility.stop(n),
          change: (_, label) => Visibility.change((_, state) => log(label, state)),
          onVisible: (_, label) => Visibility.onVisible(() => log(label, 'visible')),
          unbind: (n) => Visibility.unbind(listeners[n]),
          wait: (n) => wait(100 * n),
          switch: () => become(Visibility.hidden() ? 'visible' : 'hidden'),
        };
        steps.forEach(([kind, n], label) => {
          const result = actions[kind](n, label);
          if (kind === 'change' || kind === 'onVisible') listeners.push(result);
          log(kind, result);
        });
      };
    fc.assert(
      fc.property(
        fc.array(fc.tuple(kinds, fc.integer({ min: 1, max: 6 })), { size: 'medium' }),
        (steps) => {
          const { theirs, ours } = compare(programOf(steps));
          // Neither promises an order for timers that are due in the same millisecond.
          assert.deepEqual(ours.sort(), theirs.sort());
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  for (const [name, [program, page, expected]] of Object.entries(FAULTS)) {
    it(`we differ on ${name}`, () => assert.deepEqual(compare(program, page), expected));
  }
});
