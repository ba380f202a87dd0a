import { reject, tidy } from './values.js';

/** Milliseconds, or text such as `500ms`, `1.5s`, `5 minutes` or `1m 30s`. */
export type Duration = number | string;

const LONGEST_TEXT = 100;

/** Largest first, which is the order that a duration must name them in. */
const UNITS: [names: RegExp, milliseconds: number][] = [
  [/^(w|weeks?)$/, 604_800_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(ms|msecs?|milliseconds?)$/, 1],
];

/** `1,000` and `1.000` are a thousand to some people and one to others. `1.500s` is clear. */
const AMBIGUOUS = /[1-9]\d*(,\d{3}(?!\d)|\.\d{3} ?(ms|mil|$))/;

/** Returns milliseconds, or throws a `TypeError` for a senseless value or one under `least`. */
export function parseDuration(value: unknown, name: string, least = 0): number {
  const duration = typeof value === 'string' ? fromText(value) : value;
  if (Number.isFinite(duration) && (duration as number) >= least) return duration as number;
  return reject(value, name, `a duration of ${least} ms or more, such as 1500, 1.5s or 5 minutes`);
}

/** For a duration that cannot be zero. */
export function parsePeriod(value: unknown, name: string): number {
  return parseDuration(value, name, 1);
}

function fromText(typed: string): number {
  if (typed.length > LONGEST_TEXT) return NaN;
  const text = tidy(typed);
  if (!text || AMBIGUOUS.test(text)) return NaN;

  let total = 0;
  let previousSize = Infinity;
  const unread = text
    .replace(/^[\d.,]+$/, '$&ms')
    .replace(/^[a-z]{2,}[^s\d]$/, '1$&') // "minute" is one minute; "minutes" lacks its number
    .replace(/(\d*[.,]?\d+) ?([a-z]+) ?/gy, (_, amount: string, unit: string) => {
      const size = UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN;
      total += size < previousSize ? Number(amount.replace(',', '.')) * size : NaN;
      previousSize = size;
      return '';
    });
  // Rounding keeps 1.1s from being 1100.0000000000002.
  return unread ? NaN : Math.round(total * 1000) / 1000;
}
