import { reject, unquote } from './values.js';

const LONGEST = 8000;

export function parseSelector(value: unknown, name: string): string {
  const selector = unquote(value)
    .replace(/[\u201c-\u201f\u2033]/g, '"')
    .replace(/[\u2018\u2019]/g, "'");
  try {
    if (selector.length <= LONGEST) {
      // A server has no way to check it.
      globalThis.document?.createDocumentFragment().querySelector(selector);
      return selector;
    }
  } catch {
    // It is refused below.
  }
  return reject(value, name, 'a CSS selector');
}
