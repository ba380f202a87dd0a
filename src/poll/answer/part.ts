// Picks the part of an HTML answer that is meant for a timer, or throws an error that says why not.

import { unclobbered } from '../../core/dom/unclobbered.js';
import type { Answer } from './answer.js';
import { contentOf, countTags, parseFragment, parsePage, prepare } from './parse.js';
import { SetupError } from './setup-error.js';
import { isOwnPage, type Source } from '../../timer/source.js';
import { findTwin } from './twin.js';

/** How far an answer is from being meant for a timer. A later one may not be further. */
export const FIT = { meant: 0, otherPage: 1, loginPage: 2 };

export interface Part {
  /** Its children are the new content. */
  parent: Element;
  /** Those children as the server sent them. */
  markup: string;
  /** The timer itself, if the answer holds it. */
  twin: Element | undefined;
  fit: number;
}

/** What is asking, and where the answer will go. */
export interface Question {
  timer: Element;
  place: Element;
  source: Source;
  /** That of the previous answer. */
  fit: number | undefined;
}

const PASSWORD = 'input[type=password]';
const CELLS = 'tr|td|th';

/** React streams a fallback in place, and leaves it to its scripts to fill that in. */
const STREAMING = /<!--\$[?!]-->|<template id="[^"]*P:/;

const find = (parent: Element, selector: string): Element | null =>
  unclobbered(contentOf(parent)).querySelector(selector);

const isTabular = ({ localName }: Element): boolean => /^t(able|body|head|foot|r)$/.test(localName);

/** A template takes rows and cells as well as anything else. */
const parseAnything = (text: string): Element =>
  parseFragment(text, document.createElement('template'));

function pick(parent: Element, name: string, selector: string, url: string): Element {
  const match = find(parent, selector);
  if (!match) throw new SetupError(`nothing at ${url} matches ${name}="${selector}"`);
  return match;
}

function checkOrigin({ url, isPage }: Answer): void {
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
function checkPage(page: Element, holdsTimer: boolean, answer: Answer, question: Question): number {
  const { source } = question;
  if (holdsTimer) return FIT.meant;
  const fit = find(page, PASSWORD) ? FIT.loginPage : FIT.otherPage;
  if (answer.redirected && (!source.select || fit > (question.fit ?? FIT.otherPage))) {
    throw new Error(`it was redirected to another page, ${answer.url}`);
  }
  if (fit > (question.fit ?? fit) || (!source.select && (isOwnPage(source) || isShell(page)))) {
    throw new Error(
      `it is a whole page that ${fit > 1 ? 'asks for a password' : 'lacks the timer'}`,
    );
  }
  return fit;
}

export function choosePart(answer: Answer, question: Question): Part {
  checkOrigin(answer);
  const { text, url } = answer;
  const { timer, place, source } = question;
  const { select, target } = source;
  const isPage = countTags(text, '!doctype|html|head|body') > 0;
  const parseInPlace = (): Element => parseFragment(text, place);
  const isSearched = select || (target && countTags(text, timer.localName));
  const whole = isPage ? parsePage(text) : isSearched ? parseAnything(text) : parseInPlace();

  const byId = timer.id ? find(whole, `[id=${JSON.stringify(timer.id)}]`) : null;
  const holdsTimer = Boolean(byId ?? find(whole, timer.localName));
  const match = select ? pick(whole, 'select', select, url) : byId;
  const isTimer = !select && match?.localName === timer.localName;
  const twin = isTimer ? match : findTwin(contentOf(match ?? whole), timer, source);
  const isOurs = select ? holdsTimer : Boolean(twin ?? match);
  const mayBeLogin = isPage || (answer.redirected && find(whole, PASSWORD));
  const fit = mayBeLogin ? checkPage(whole, isOurs, answer, question) : FIT.meant;

  let parent = twin ?? match ?? whole;
  if (target && (twin || (isPage && !select))) parent = pick(parent, 'target', target, url);
  else if (isSearched && !select && !match) parent = parseInPlace();
  const markup = unclobbered(parent).innerHTML;

  if (isPage && find(parent, PASSWORD) && !find(place, PASSWORD)) {
    throw new Error('it is a whole page that asks for a password');
  }
  const hasLostCells = (): boolean => countTags(text, CELLS) > countTags(markup, CELLS);
  if (!isTabular(place) && (isTabular(parent) || (parent === whole && !isPage && hasLostCells()))) {
    throw new SetupError('its rows or cells have no place to go, so name one with target="tbody"');
  }
  if (STREAMING.test(markup)) throw new Error('its part is still a streaming placeholder');
  prepare(parent, timer);
  return { parent, markup, twin, fit };
}
