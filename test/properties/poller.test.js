// A poller beside a model of when a request is due.

import { createPoller } from '../../src/core/index.ts';
import { afterTest, expect, fire, setVisibility, sinon } from '../support/unit.js';
import { forAnySteps } from './check.js';

const INTERVAL = 1000;

const STEPS = {
  subscribed: [true, true, false],
  paused: [true, false, false],
  visible: [true, true, false],
  refresh: [null],
  online: [null],
  answer: ['succeed', 'succeed', 'fail', 'fail'],
  wait: [100, 600, 1000, 5000],
};

describe('a poller', () => {
  it('makes each request that is due, and none before that or during a back-off', async () => {
    const reached = { backOff: 0, interrupted: 0 };
    await forAnySteps(STEPS, async (steps, clock) => {
      sinon.stub(Math, 'random').returns(0);
      /** `waited` stands still during a pause. */
      const model = {
        subscribed: false,
        paused: false,
        visible: true,
        failures: 0,
        waited: 0,
        isOwed: true,
      };
      let pending;
      let unsubscribe;
      let isRefreshing = false;
      let refreshes = 0;
      const mayAsk = () => model.subscribed && model.visible && !model.paused && !pending;
      const wait = () => INTERVAL * Math.min(2 ** model.failures, 32);
      const faults = [];

      const poller = createPoller(
        ({ signal }) => {
          // A late request shortens the wait after it by up to a half, so that the pace is kept.
          const isDue =
            model.isOwed || model.waited >= wait() - (model.failures ? 0 : INTERVAL / 2);
          if (!isRefreshing && !(mayAsk() && isDue))
            faults.push(`a request at ${JSON.stringify(model)}`);
          Object.assign(model, { waited: 0, isOwed: false });
          signal.onabort = () => (pending = undefined);
          return new Promise((succeed, fail) => (pending = { succeed, fail }));
        },
        { interval: INTERVAL, immediate: true },
      );
      afterTest(() => unsubscribe?.());

      /** Quicker than `tickAsync`, which waits for a real timeout. */
      async function pass(milliseconds) {
        for (const step of [0, milliseconds, 0]) {
          for (let turns = 0; turns < 10; turns++) await null;
          clock.tick(step);
        }
      }

      function interrupt() {
        if (pending) reached.interrupted++;
        model.isOwed ||= Boolean(pending);
      }

      const actions = {
        subscribed(isWanted) {
          if (isWanted === model.subscribed) return;
          if (!isWanted) interrupt();
          model.subscribed = isWanted;
          unsubscribe = isWanted ? poller.subscribe(() => {}) : unsubscribe();
        },
        paused(isWanted) {
          if (isWanted) interrupt();
          model.paused = isWanted;
          poller[isWanted ? 'pause' : 'resume']();
        },
        visible(isWanted) {
          model.visible = isWanted;
          setVisibility(isWanted ? 'visible' : 'hidden');
        },
        refresh() {
          isRefreshing = ++refreshes;
          poller.refresh().then(() => refreshes--);
          isRefreshing = false;
        },
        online() {
          if (model.failures) Object.assign(model, { failures: 0, isOwed: true });
          fire(window, 'online');
        },
        answer(outcome) {
          if (!pending) return;
          pending[outcome](outcome);
          pending = undefined;
          if (outcome === 'fail') Object.assign(model, { failures: model.failures + 1, waited: 0 });
          // The requests that a slow one has outlasted are skipped.
          else Object.assign(model, { failures: 0, skips: model.waited });
        },
        async wait(milliseconds) {
          for (let passed = 0; passed < milliseconds; passed += 100) {
            if (!model.paused) model.waited += 100;
            await pass(100);
            if (model.failures && mayAsk()) reached.backOff++;
            check();
          }
        },
      };

      function check() {
        const latest = wait() + (model.failures ? 0 : (model.skips ?? 0));
        if (mayAsk() && (model.isOwed || model.waited > latest))
          faults.push(`no request at ${JSON.stringify(model)}`);
      }

      for (const [name, value] of steps) {
        await actions[name](value);
        await pass(0);
        check();
        if (!pending) expect(refreshes).to.equal(0);
      }
      expect(faults).to.eql([]);
      // It would go on listening for this.
      unsubscribe = unsubscribe?.();
      fire(window, 'online');
    });
    for (const count of Object.values(reached)) expect(count).to.be.above(50);
  });
});
