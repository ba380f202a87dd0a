// Picks the part of an HTML answer that is meant for a timer: parse, locate, validate.

import { unclobbered } from '../../core/dom/unclobbered.js';
import type { Answer } from './answer.js';
import { contentOf, countTags, find, parseFragment, parsePage, prepare } from './parse.js';
import type { Fit, Question } from './question.js';
import { checkOrigin, checkPage, checkPart, type Parsed } from './refusals.js';
import { SetupError } from './setup-error.js';
import { findOwnCopy } from './own-copy.js';

export interface Part {
  /** Its children are the new content. */
  parent: Element;
  /** Those children as the server sent them. */
  markup: string;
  /** The timer itself, if the answer holds it. */
  ownCopy: Element | undefined;
  fit: Fit;
}

interface Location {
  /** The timer itself, else what `select` or the timer's `id` names, else nothing. */
  found: Element | null;
  ownCopy: Element | undefined;
  /** Whether the answer shows that it is for this timer. */
  isMeant: boolean;
}

/** Throws an error that names the cause if the answer is refused. */
export function choosePart(answer: Answer, question: Question): Part {
  checkOrigin(answer);
  const parsed = parse(answer, question);
  const location = locate(parsed, question);
  const fit = checkPage(parsed, location.isMeant, question);
  const parent = parentOf(parsed, location, question);
  const markup = unclobbered(parent).innerHTML;
  checkPart(parsed, parent, markup, question.place);
  prepare(parent, question.timer);
  return { parent, markup, ownCopy: location.ownCopy, fit };
}

function parse(answer: Answer, { timer, place, source }: Question): Parsed {
  const { text } = answer;
  if (countTags(text, '!doctype|html|head|body'))
    return { answer, form: 'page', root: parsePage(text) };
  if (source.select || (source.target && countTags(text, timer.localName))) {
    // A template takes rows and cells as well as anything else.
    return {
      answer,
      form: 'fragment',
      root: parseFragment(text, document.createElement('template')),
    };
  }
  return { answer, form: 'content', root: parseFragment(text, place) };
}

function locate({ answer, root }: Parsed, { timer, source }: Question): Location {
  const byId = timer.id ? find(root, `[id=${JSON.stringify(timer.id)}]`) : null;
  if (source.select) {
    const match = pick(root, 'select', source.select, answer);
    const ownCopy = findOwnCopy(contentOf(match), timer, source);
    return {
      found: ownCopy ?? match,
      ownCopy,
      isMeant: Boolean(byId ?? find(root, timer.localName)),
    };
  }
  const ownCopy =
    byId?.localName === timer.localName
      ? byId
      : findOwnCopy(contentOf(byId ?? root), timer, source);
  const found = ownCopy ?? byId;
  return { found, ownCopy, isMeant: Boolean(found) };
}

/** The element whose children are the new content. */
function parentOf(
  { answer, form, root }: Parsed,
  { found, ownCopy }: Location,
  { place, source }: Question,
): Element {
  const { select, target } = source;
  if (target && (ownCopy || (form === 'page' && !select)))
    return pick(found ?? root, 'target', target, answer);
  // A fragment that only has some other timer in it is the content itself.
  return found ?? (form === 'fragment' ? parseFragment(answer.text, place) : root);
}

function pick(parent: Element, name: string, selector: string, { url }: Answer): Element {
  const match = find(parent, selector);
  if (!match) throw new SetupError(`nothing at ${url} matches ${name}="${selector}"`);
  return match;
}
