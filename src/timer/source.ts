import { reject, unquote } from '../core/values/values.js';

/** Where a timer's content comes from. */
export interface Source {
  /** As written, since the page's own address can change. Empty for that address. */
  address: string;
  select: string | undefined;
  target: string | undefined;
}

const LONGEST = 8000;

export function resolveAddress(address: string): URL {
  const url = new URL(address || location.href, document.baseURI);
  url.hash = '';
  return url;
}

export function isOwnPage({ address }: Source): boolean {
  return resolveAddress(address).href === resolveAddress('').href;
}

/** Returns nothing for `false`. A template that writes the bare attribute may give `true`. */
export function parseAddress(value: unknown, name: string): string | undefined {
  const text = unquote(value);
  if (text === 'false') return undefined;
  const address = text === 'true' ? '' : text;
  try {
    if (text.length <= LONGEST && /^https?:$/.test(resolveAddress(address).protocol))
      return address;
  } catch {
    // It is refused below.
  }
  return reject(value, name, 'an http: or https: address');
}
