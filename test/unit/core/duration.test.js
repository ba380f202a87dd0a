import { parseDuration } from '../../../src/core/values/duration.ts';
import { expect } from '../../support/unit.js';

describe('a duration', () => {
  const accepted = [
    [1500, 1500],
    [16.667, 16.667],
    ['1500', 1500],
    ['0', 0],
    ['500ms', 500],
    ['1.5s', 1500],
    ['1.1s', 1100],
    ['1.500s', 1500],
    ['.5s', 500],
    ['1,5 s', 1500],
    ['0,250s', 250],
    ['5m', 300_000],
    ['5 MIN', 300_000],
    ['2 Hours', 7_200_000],
    ['minute', 60_000],
    ['Day', 86_400_000],
    ['5 minutes', 300_000],
    ['1m 30s', 90_000],
    ['1h30m', 5_400_000],
    ['1d', 86_400_000],
    ['30 days', 2_592_000_000],
    ['1 week', 604_800_000],
    ['  10s\r\n', 10_000],
    ['\ufeff5\u00a0minutes\u200b', 300_000],
    ['5\u202fs', 5000],
    ['“10s”', 10_000],
    ['‘10 s’', 10_000],
    ['”10s″', 10_000],
    ['« 10s »', 10_000],
  ];
  for (const [value, milliseconds] of accepted) {
    it(`reads ${JSON.stringify(value)} as ${milliseconds} ms`, () => {
      expect(parseDuration(value, 'x')).to.equal(milliseconds);
    });
  }

  const ambiguous = ['1,000', '1.000', '30.000 ms', '1,500s', '1 000', '1:30', '1m 30', '1.2.3s'];
  const senseless = ['abc', '', ' ', '-1', '-1s', 's', 'minutes', '5 months', '30s 1m', '1s 1s'];
  const notText = [NaN, Infinity, -1, true, null, undefined, {}, [5], 5n];
  for (const value of [...ambiguous, ...senseless, ...notText, 'Infinity', '1'.repeat(101)]) {
    it(`refuses the ${typeof value} "${String(value).slice(0, 12)}"`, () => {
      expect(() => parseDuration(value, 'grace')).to.throw(TypeError, /^grace=".*Use a duration/);
    });
  }
});
