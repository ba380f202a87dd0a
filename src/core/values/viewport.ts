import { reject, tidy } from './values.js';

/** Pixels, or text with one to four lengths as in CSS: `200px`, `200`, `50% 0`. */
export type Margin = number | string;

/** A share from 0 to 1, or text such as `50%`. */
export type Threshold = number | string;

const LENGTH = /^[-+]?(\d{1,6}(\.\d+)?|\.\d+)(px|%)?$/;

/** Returns the four sides, each with its unit. */
export function parseMargin(value: unknown, name: string): string {
  const sides = tidy(value)
    .replace(/ (?=px|%)|;$/g, '')
    .replace(/[\u2212\u2013]/g, '-')
    .split(/,? /, 5);
  if (sides.length > 4 || !sides.every((side) => side.length < 30 && LENGTH.test(side))) {
    reject(value, name, 'one to four lengths in px or %, such as 200px or 50% 0');
  }
  const [top, right = top, bottom = top, left = right] = sides.map((side) =>
    side.replace(/\d$/, '$&px'),
  );
  return [top, right, bottom, left].join(' ');
}

/** Returns a share from 0 to 1. */
export function parseThreshold(value: unknown, name: string): number {
  const [, amount, percent] = /^([\d.,]{1,30}) ?(%?)$/.exec(tidy(value)) ?? [];
  const share =
    typeof value === 'number' ? value : Number(amount?.replace(',', '.')) / (percent ? 100 : 1);
  return share >= 0 && share <= 1 ? share : reject(value, name, '0% to 100%, or 0 to 1');
}
