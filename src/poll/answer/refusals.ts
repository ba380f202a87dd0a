// The HTML answers that are refused. Each error's message completes "Polling … failed: ".

import { isOwnPage } from '../../timer/source.js';
import type { Answer } from './answer.js';
import { countTags, find } from './parse.js';
import { FIT, type Fit, type Question } from './question.js';
import { SetupError } from './setup-error.js';

export interface Parsed {
  answer: Answer;
  /** A whole page, a fragment to search in, or just the new content. */
  form: 'page' | 'fragment' | 'content';
  root: Element;
}

const PASSWORD = 'input[type=password]';
const CELLS = 'tr|td|th';

/** React streams a fallback in place, and leaves it to its scripts to fill that in. */
const STREAMING = /<!--\$[?!]-->|<template id="[^"]*P:/;

const isTabular = ({ localName }: Element): boolean => /^t(able|body|head|foot|r)$/.test(localName);

export function checkOrigin({ url, isPage }: Answer): void {
  if (new URL(url).origin !== location.origin) throw new Error('it is HTML from another origin');
  if (!isPage) throw new Error('it is HTML in an attachment, a sandbox or from another origin');
}

/** The page of an app whose scripts would draw all of it. */
function isShell(body: Element): boolean {
  const shown = body.cloneNode(true) as Element;
  for (const element of shown.querySelectorAll('script, noscript, style')) element.remove();
  const showsNothing = !shown.textContent.trim() && !find(shown, ':not(div, :empty), [src]');
  return showsNothing && Boolean(body.ownerDocument.querySelector('script') && find(shown, '*'));
}

/** An expired session or a missing route is often answered with some other page, and a 200. */
export function checkPage(
  { answer, form, root }: Parsed,
  isMeant: boolean,
  question: Question,
): Fit {
  const { source } = question;
  const mayBeOtherPage = form === 'page' || (answer.redirected && find(root, PASSWORD));
  if (isMeant || !mayBeOtherPage) return FIT.meant;
  const fit = find(root, PASSWORD) ? FIT.loginPage : FIT.otherPage;
  if (answer.redirected && (!source.select || fit > (question.fit ?? FIT.otherPage))) {
    throw new Error(`it was redirected to another page, ${answer.url}`);
  }
  if (fit > (question.fit ?? fit) || (!source.select && (isOwnPage(source) || isShell(root)))) {
    throw new Error(
      `it is a whole page that ${fit === FIT.loginPage ? 'asks for a password' : 'lacks the timer'}`,
    );
  }
  return fit;
}

/** `parent` holds the new content, which `markup` spells out. */
export function checkPart(
  { answer, form, root }: Parsed,
  parent: Element,
  markup: string,
  place: Element,
): void {
  if (form === 'page' && find(parent, PASSWORD) && !find(place, PASSWORD)) {
    throw new Error('it is a whole page that asks for a password');
  }
  const hasLostCells = (): boolean =>
    parent === root && form !== 'page' && countTags(answer.text, CELLS) > countTags(markup, CELLS);
  if (!isTabular(place) && (isTabular(parent) || hasLostCells())) {
    throw new SetupError('its rows or cells have no place to go, so name one with target="tbody"');
  }
  if (STREAMING.test(markup)) throw new Error('its part is still a streaming placeholder');
}
