import { now } from '../../../src/core/time/clock.ts';
import { expect, sinon } from '../../support/unit.js';

describe('the clock', () => {
  for (const grain of [100, 1000]) {
    it(`does not take rounding to ${grain} ms for sleep, and still notices sleep`, () => {
      let [time, sleep] = [0, 0];
      const round = (value) => Math.floor(value / grain) * grain;
      sinon.stub(performance, 'now').callsFake(() => round(time));
      sinon.stub(Date, 'now').callsFake(() => round(time + sleep + grain * 0.4));
      const start = now();
      for (; time < 60_000; time += 37) now();
      expect(now() - start).to.be.closeTo(60_000, grain);
      sleep = 600_000;
      expect(now() - start).to.be.closeTo(660_000, 2 * grain);
    });
  }
});
