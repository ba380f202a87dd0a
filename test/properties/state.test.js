import '../../src/index.ts';
import { BATCH } from '../../src/core/time/scheduler.ts';
import {
  countListeners,
  expect,
  fakeFocus,
  fire,
  hide,
  jumpWallClock,
  mount,
  record,
  show,
} from '../support/unit.js';
import { forAnySteps, stepper } from './check.js';

const TITLE = document.title;
const IDLE_AFTER = 2000;

/** The longest that a blur takes to settle, plus a batch or two of the scheduler. */
const SLACK = 200;

const STEPS = {
  wait: [1, 90, 250, 1000, 2500, 6000],
  page: ['visible', 'visible', 'hidden', 'frozen'],
  focus: [true, false],
  input: [null],
  clockJump: [400, 1500, 86_400_000, -86_400_000],
  watch: [null, 'focus'],
  'idle-after': [null, IDLE_AFTER],
  grace: [null, 500],
  interval: [300, 1000],
  'hidden-interval': [null, 700],
  'catch-up': ['due', 'always', 'never'],
  paused: [null, null, ''],
  immediate: [''],
  connect: [true, true, false],
  move: [null],
};

/** The three elements in a page whose every circumstance is noted in `facts`. */
function createWorld(clock) {
  const root = mount(`<div>
    <visibility-timer></visibility-timer>
    <visibility-gate hidden-title="Away"><p>On</p><p slot="hidden">Off</p></visibility-gate>
    <visibility-video><video></video></visibility-video>
  </div>`);
  const elements = [...root.children];
  const facts = { page: 'visible', focus: true, connect: true };
  const actions = {
    wait: (milliseconds) => clock.tick(milliseconds),
    page(page) {
      if (facts.page === 'frozen') fire(document, 'resume');
      (page === 'visible' ? show : hide)();
      if (page === 'frozen') fire(document, 'freeze');
    },
    focus: fakeFocus(),
    input: () => fire(document.body, 'keydown'),
    // Forward, this is also what system sleep looks like.
    clockJump: (milliseconds) => jumpWallClock(clock, milliseconds),
  };
  const takeStep = stepper(root, actions, elements);
  async function take([name, value]) {
    await takeStep(name, value);
    facts[name] = value;
  }
  return { elements, facts, take };
}

describe('under any order of events', () => {
  it('the state follows the facts, and each change is told once', () =>
    forAnySteps(STEPS, async (steps, clock) => {
      const { elements, facts, take } = createWorld(clock);
      const [, gate] = elements;
      const changes = record(gate, 'statechange');
      for (const step of steps) {
        const before = facts.connect && gate.state;
        await take(step);
        const told = changes.splice(0);
        if (!facts.connect) {
          expect(told).to.eql([]);
          continue;
        }
        const { state } = gate;
        if (before) {
          const path = [before, ...told.map((change) => change.state)];
          expect([...told.map(({ previous }) => previous), state]).to.eql(path);
          expect(told.filter((change) => change.state === change.previous)).to.eql([]);
        }
        for (const element of elements) expect(element.getAttribute('state')).to.equal(state);
        expect(gate.firstElementChild.checkVisibility({ visibilityProperty: true })).to.equal(
          state === 'visible',
        );

        const blurred = facts.watch && !facts.focus;
        const cause = facts.page !== 'visible' ? 'hidden' : blurred && 'blurred';
        const [name, value] = step;
        const waited = name === 'wait' ? value : 0;
        const settled = waited >= (facts.grace ?? 0) + SLACK;
        if (cause && (settled || (cause === 'hidden' && !facts.grace))) {
          expect(state).to.equal(cause);
        } else if (name === 'page' && value === 'frozen') {
          expect(state).to.equal('hidden');
        } else if (!cause && (!facts['idle-after'] || name === 'input')) {
          expect(state).to.equal('visible');
        } else if (!cause && waited >= IDLE_AFTER + (facts.grace ?? 0) + SLACK) {
          expect(state).to.equal('idle');
        }
      }
    }));

  it('there is no forbidden tick, no burst and no stall', () =>
    forAnySteps(STEPS, async (steps, clock) => {
      const { elements, take } = createWorld(clock);
      const [timer] = elements;
      const ticks = [];
      let hurried = false;
      timer.addEventListener('tick', ({ count, elapsed, reason }) => {
        const { state, interval, hiddenInterval, catchUp, paused, isConnected } = timer;
        const period = state === 'visible' ? Number(interval) || 1000 : hiddenInterval;
        const allowed = isConnected && !paused && Boolean(period);
        const askedFor = reason === 'start' || (reason === 'return' && catchUp === 'always');
        // One wait may be cut by up to half, to make up for a late tick. The next may not.
        const short = !askedFor && elapsed < period - BATCH;
        ticks.push({ count, allowed, burst: short && (hurried || elapsed < period / 2) });
        hurried = short;
      });
      for (const step of steps) await take(step);

      const calm = { 'idle-after': null, page: 'visible', focus: true, paused: null };
      for (const step of Object.entries({ ...calm, connect: true })) await take(step);
      const before = ticks.length;
      await take(['wait', 1000 + SLACK]);
      expect(ticks.length).to.be.above(before);
      expect(ticks).to.eql(
        ticks.map((_, index) => ({ count: index + 1, allowed: true, burst: false })),
      );
    }));

  it('an element in a pause gate is away exactly while that is closed, and has its state', () =>
    forAnySteps(
      {
        ...STEPS,
        mode: ['pause', 'pause', 'toggle'],
        place: ['content', 'placeholder', 'outside'],
      },
      async (steps, clock) => {
        const { elements, facts, take } = createWorld(clock);
        const [, gate] = elements;
        gate.mode = facts.mode = 'pause';
        const inner = Object.assign(document.createElement('visibility-timer'), { interval: 300 });
        const [content, placeholder] = gate.children;
        const places = { content, placeholder, outside: gate.parentNode };
        let place = 'content';
        content.append(inner);
        const changes = record(inner, 'statechange');
        const isPaused = () => facts.mode === 'pause' && place === 'content';
        const forbidden = [];
        inner.addEventListener(
          'tick',
          () => isPaused() && gate.state !== 'visible' && forbidden.push(gate.state),
        );
        for (const [name, value] of steps) {
          if (name === 'place') places[(place = value)].append(inner);
          else await take([name, value]);
          if (!facts.connect) continue;
          const own = facts.page === 'visible' ? 'visible' : 'hidden';
          expect(inner.state).to.equal(isPaused() && own === 'visible' ? gate.state : own);
          const isShown = content.checkVisibility({ visibilityProperty: true });
          expect(isShown).to.equal(facts.mode === 'pause' || gate.state === 'visible');
        }
        expect([forbidden, changes.filter((each) => each.state === each.previous)]).to.eql([
          [],
          [],
        ]);
      },
    ));

  it('removed elements leave nothing behind', () =>
    forAnySteps(STEPS, async (steps, clock) => {
      const listeners = countListeners();
      const { take } = createWorld(clock);
      for (const step of [...steps, ['connect', false]]) await take(step);
      expect([listeners(), clock.countTimers(), document.title]).to.eql([0, 0, TITLE]);
    }));
});
