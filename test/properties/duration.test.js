import fc from 'fast-check';
import { parseDuration } from '../../src/core/values/duration.ts';
import { expect } from '../support/unit.js';
import { SEARCH } from './check.js';

const MANY = { ...SEARCH, numRuns: 5000 };

const UNITS = [
  [86_400_000, ['d', 'day', 'days']],
  [3_600_000, ['h', 'hr', 'hours']],
  [60_000, ['m', 'min', 'minutes']],
  [1000, ['s', 'sec', 'seconds']],
  [1, ['ms', 'milliseconds']],
];

const PIECES = [...'0019.,:-+e "“\u00a0', 'Infinity', ...UNITS.flatMap(([, names]) => names)];
const nearMiss = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });
const space = fc.constantFrom('', ' ', '\u00a0', '\n  ');

describe('the duration parser', () => {
  it('gives any text a duration or its own error', () => {
    const anyText = fc.oneof(nearMiss, fc.string({ unit: 'binary', maxLength: 200, size: 'max' }));
    const property = fc.property(anyText, (text) => {
      let duration;
      try {
        duration = parseDuration(text, 'wait');
      } catch (error) {
        expect(error).to.be.a('error').and.instanceOf(TypeError);
        expect(error.message).to.match(/^wait="[^]{0,120}" is not valid\. Use a duration/);
        return;
      }
      expect(duration).to.be.finite.and.at.least(0);
      expect(text).not.to.match(/[-:+]/);
    });
    fc.assert(property, MANY);
  });

  it('reads a sum of units however it is spelled', () => {
    const part = ([size, names]) =>
      fc
        .tuple(fc.nat(999), space, fc.mixedCase(fc.constantFrom(...names)), space)
        .map((words) => ({ text: words.join(''), milliseconds: words[0] * size }));
    const sums = fc
      .subarray(UNITS, { minLength: 1 })
      .chain((units) => fc.tuple(...units.map(part)));
    const property = fc.property(sums, (parts) => {
      const total = parts.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
      expect(parseDuration(parts.map(({ text }) => text).join(''), 'wait')).to.equal(total);
    });
    fc.assert(property, MANY);
  });

  it('refuses long text whatever it says, which bounds its work', () => {
    const property = fc.property(fc.integer({ min: 99, max: 100_000 }), (zeros) => {
      expect(() => parseDuration(`${'0'.repeat(zeros)}1s`, 'wait')).to.throw(TypeError);
    });
    fc.assert(property, SEARCH);
  });
});
