// For the tests of what a poll does to controls that are in use.

import { answer, create, type } from './polling.js';
import { expect } from '../unit.js';

export const NOTE = '<textarea name="note"></textarea>';
export const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
export const table = (rows) => `<table><tbody>${rows.join('')}</tbody></table>`;

export const draft = (field) => type(field, 'draft');
export const focus = (control) => control.focus();

/** Uses the control that `selector` names, and has the server answer. */
export async function useAndAnswer(before, after, use = draft, selector = 'textarea') {
  const timer = create(before);
  const control = timer.querySelector(selector);
  use(control);
  await answer(timer, after);
  return { timer, control };
}

export async function expectWaits(before, after, ...use) {
  const { timer, control } = await useAndAnswer(before, after, ...use);
  expect([timer.innerHTML, timer.stale, control.isConnected]).to.eql([before, true, true]);
  return timer;
}

export async function expectGoesOn(before, after, ...use) {
  const { timer, control } = await useAndAnswer(before, after, ...use);
  expect([timer.innerHTML, timer.stale]).to.eql([after, false]);
  return control;
}
