import { decideOnLoop } from '../../../src/page/decide/loops.ts';
import { decideOnMotion } from '../../../src/page/decide/motion.ts';
import { decideInGates } from '../../../src/throttle/decide/gates.ts';
import { expect } from '../../support/unit.js';

/** Each row has what differs from `usual`, and the verdict's state, reason and time between frames. */
function table(title, decide, usual, rows) {
  describe(title, () => {
    for (const [facts, verdict] of rows) {
      it(`is ${verdict} with ${JSON.stringify(facts)}`, () => {
        const { state, reason, frameInterval = '' } = decide({ ...usual, ...facts });
        expect(`${state} ${reason} ${frameInterval}`.trim()).to.equal(verdict);
      });
    }
  });
}

const LOOP = {
  kind: 'frames',
  delay: 0,
  work: undefined,
  sight: 'unseen',
  observedMs: 5000,
  quietCalls: 0,
  msSinceNewElement: 5000,
  buildsPicture: false,
  changesDom: true,
  visitor: 'present',
  msSinceInput: 60_000,
  isSeenCanvasPainted: false,
};

const FOR_BOTH_KINDS = [
  [{ sight: 'seen' }, 'running seen'],
  [{ sight: 'kept', visitor: 'idle' }, 'running kept'],
  [{ sight: 'unknown' }, 'running undecided'],
  [{ observedMs: 1999, msSinceNewElement: 1999 }, 'running undecided'],
  [{ sight: undefined, quietCalls: 10 }, 'running draws-nothing'],
  ...['request', 'sound', 'pixels', 'gamepad'].map((work) => [
    { work, visitor: 'idle' },
    `running ${work}`,
  ]),
];

table('a frame loop that changes the DOM', decideOnLoop, LOOP, [
  ...FOR_BOTH_KINDS,
  [{}, 'slowed unseen 100'],
  [{ quietCalls: 9 }, 'slowed unseen 100'],
  [{ visitor: 'idle' }, 'slowed away 250'],
  [{ visitor: 'hidden' }, 'slowed away 250'],
  [{ sight: undefined, quietCalls: 99, visitor: 'idle' }, 'slowed away 250'],
  [{ isSeenCanvasPainted: true }, 'running canvas-seen'],
  [{ isSeenCanvasPainted: true, visitor: 'idle' }, 'slowed away 250'],
  [{ msSinceNewElement: 100 }, 'running new-elements'],
  [{ msSinceNewElement: 1900, observedMs: 2100 }, 'running undecided'],
  [{ msSinceNewElement: 100, visitor: 'idle' }, 'slowed away 250'],
]);

table('a frame loop that has only painted', decideOnLoop, { ...LOOP, changesDom: false }, [
  [{}, 'stopped no-input Infinity'],
  [{ msSinceInput: 14_999 }, 'slowed unseen 100'],
  [{ isSeenCanvasPainted: true }, 'slowed unseen 100'],
  [{ quietCalls: 1 }, 'slowed unseen 100'],
  [{ visitor: 'idle', msSinceInput: 0 }, 'stopped away Infinity'],
  [{ visitor: 'idle', msSinceNewElement: 0 }, 'slowed away 250'],
  [{ buildsPicture: true, visitor: 'idle' }, 'running builds-picture'],
]);

table('a timer', decideOnLoop, { ...LOOP, kind: 'timer', delay: 999 }, [
  ...FOR_BOTH_KINDS,
  [{}, 'batched unseen'],
  [{ visitor: 'idle' }, 'batched away'],
  [{ visitor: 'hidden' }, 'running hidden-tab'],
  [{ delay: 1000 }, 'running slow-timer'],
  [{ sight: undefined, quietCalls: 10, visitor: 'idle' }, 'running draws-nothing'],
]);

table(
  'an endless animation',
  decideOnMotion,
  { sight: 'unseen', isFaded: false, visitor: 'present' },
  [
    [{}, 'stopped unseen'],
    [{ visitor: 'idle' }, 'stopped away'],
    [{ sight: 'seen' }, 'running seen'],
    [{ sight: 'seen', isFaded: true }, 'stopped faded'],
    [{ sight: 'kept', isFaded: true }, 'running kept'],
    [{ sight: 'unknown' }, 'running undecided'],
  ],
);

const IN_GATE = {
  drawsOutside: false,
  drewOutside: false,
  frameInterval: 250,
  observedCalls: 10,
  observedMs: 160,
  quietCalls: 0,
  msSinceInput: 500,
};

table('a frame loop in a closed gate', decideInGates, IN_GATE, [
  [{}, 'slowed gate 250'],
  [{ drawsOutside: true }, 'running seen'],
  [{ observedCalls: 9 }, 'running undecided'],
  [{ drewOutside: true }, 'running undecided'],
  [{ drewOutside: true, observedMs: 2000 }, 'slowed gate 250'],
  [{ quietCalls: 10 }, 'running draws-nothing'],
  [{ msSinceInput: 499 }, 'running input'],
]);
