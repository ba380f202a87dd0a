/** Reads a value as somebody typed it, or throws a `TypeError` that uses `name` to say where. */
export type Parser<Value> = (value: unknown, name: string) => Value;

/** From the first to the last character that is no space or quote, found in one pass. */
const CORE = /[^ "'\u2018-\u201f\u2033\xab\xbb](.*[^ "'\u2018-\u201f\u2033\xab\xbb])?/;

/** Editors add odd and invisible spaces. */
const withPlainSpaces = (value: unknown): string => String(value).replace(/[\s\u200b]+/g, ' ');

/** Drops the spaces and quotes at both ends, for a value that has none of its own there. */
const withoutQuotes = (value: unknown): string => CORE.exec(withPlainSpaces(value))?.[0] ?? '';

/** The same for text in which case does not matter. */
export function tidy(value: unknown): string {
  return withoutQuotes(value).toLowerCase();
}

/** Drops only pairs of quotes around the whole. An address may end in one: `?filter=Status eq 'open'`. */
export function unquote(value: unknown): string {
  const isQuote = (character = ''): boolean => Boolean(character.trim()) && !CORE.test(character);
  let text = withPlainSpaces(value).trim();
  while (isQuote(text[0]) && isQuote(text.at(-1))) text = text.slice(1, -1).trim();
  return text;
}

export function reject(value: unknown, name: string, accepted: string): never {
  throw new TypeError(`${name}="${String(value).slice(0, 120)}" is not valid. Use ${accepted}.`);
}

/** Makes a parser for one of `words`. */
export function keyword<const Word extends string>(...words: Word[]): Parser<Word> {
  const isWord = (text: unknown): text is Word => words.includes(text as Word);
  return (value, name) => {
    const text = isWord(value) ? value : tidy(value);
    return isWord(text) ? text : reject(value, name, words.join(' or '));
  };
}

/** Reads a boolean attribute or property. Empty text is on, as in HTML; the text `false` is off. */
export function isOn(value: unknown): boolean {
  return typeof value === 'string' ? tidy(value) !== 'false' : Boolean(value);
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') reject(value, name, 'a function');
}

/** Reads a name that ties elements together. Case matters, and empty text is no name. */
export function parseName(value: unknown, name: string): string | undefined {
  // Tabs of all releases must read a name alike.
  const text = withoutQuotes(value);
  if (text.length > 2000) reject(value, name, 'a name of at most 2,000 characters');
  return text || undefined;
}
