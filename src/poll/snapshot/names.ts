// Which fields say nothing of a record, by their names.

import { ignoredFields } from './memo.js';

/** The whole names of well-known tokens. Any other goes into `ignore-fields`. */
const TOKEN =
  /^_*(token|csrfmiddlewaretoken|[cx]srftoken|\w+[-_][cx]srftoken|(authenticity|form|auth)_token|wpnonce|form_(key|build_id)|requestverificationtoken|viewstate(generator)?|eventvalidation|invariant|persistent_id|ak_js)$/i;

/** `nonce_id` names a record, and `annonce` has no such word. */
function hasTokenWord(name: string): boolean {
  const words = name.split(/[^a-zA-Z]+|(?=[A-Z][a-z])/).filter(Boolean);
  return words.some((word) => /^([cx]srf|nonce)$/i.test(word)) && !/^id$/i.test(words.at(-1)!);
}

/** A token changes in every answer. Of `order[_token]` or `javax.faces.ViewState`, the last part counts. */
export const isToken = (name: string): boolean =>
  TOKEN.test(/([^[\].]*)]?$/.exec(name)![1]!) || name.startsWith('_wpnonce') || hasTokenWord(name);

/** `rows-0-total` and `rows-1-total` are one name. */
export const withoutRowNumbers = (name: string): string => name.replace(/\d+(?=\D)/g, '0');

export const namesNoRecord = (name: string): boolean =>
  name !== '' && (isToken(name) || ignoredFields().has(withoutRowNumbers(name)));
