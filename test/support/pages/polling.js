// A server for the tests of `poll` that run inside a page.

import { mount, sinon } from '../unit.js';

let body;

export function stubServer() {
  const headers = { 'content-type': 'text/html' };
  sinon.stub(window, 'fetch').callsFake(async () => new Response(body, { headers }));
}

export const create = (children, attributes = 'poll="/part"') =>
  mount(`<visibility-timer ${attributes} interval="1h">${children}</visibility-timer>`);

/** Has a timer poll this markup. Gives the message of its failure, if it is refused. */
export function failureOf(timer, markup) {
  body = markup;
  return new Promise((resolve) => {
    timer.addEventListener('result', () => resolve(undefined), { once: true });
    timer.addEventListener('tickerror', ({ error }) => resolve(error.message), { once: true });
    timer.refresh();
  });
}

export async function answer(timer, markup) {
  const failure = await failureOf(timer, markup);
  if (failure) throw new Error(failure);
}

/** As a user would, with the event. */
export function type(field, text) {
  field[field.isContentEditable ? 'textContent' : 'value'] = text;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}
