// Names that an owner knows, such as: Slider below “Our clients”.

import { pathOf } from '../../core/dom/tree.js';
import type { Sighting } from '../findings/finding.js';
import { fill, type Words } from '../words.js';

const MAX_LENGTH = 48;

function shorten(text: string | null | undefined): string {
  const letters = [...(text ?? '').replace(/\s+/g, ' ').trim()];
  return letters.length > MAX_LENGTH
    ? `${letters.slice(0, MAX_LENGTH - 1).join('')}…`
    : letters.join('');
}

const labelOf = (element: Element): string | undefined =>
  ['aria-label', 'alt', 'title'].map((name) => shorten(element.getAttribute(name))).find(Boolean);

function headingAbove(element: Element): string | undefined {
  // What is in a shadow root has its host's place in the document.
  const place = pathOf(element).find((each) => each.getRootNode() === document);
  const isAbove = (heading: Element): unknown =>
    place &&
    place.compareDocumentPosition(heading) & Node.DOCUMENT_POSITION_PRECEDING &&
    heading.getClientRects().length &&
    heading.textContent.trim();
  return shorten([...document.querySelectorAll('h1,h2,h3,h4')].findLast(isAbove)?.textContent);
}

export function nameOf({ kind, element, source }: Sighting, words: Words): string {
  if (!element) {
    const file = shorten(source?.split(/[?#]/)[0]!.split('/').at(-1));
    return file ? fill(words.named, { thing: words.script, text: file }) : words.script;
  }
  const thing = words[kind];
  const label = labelOf(element);
  if (label) return fill(words.named, { thing, text: label });
  const heading = headingAbove(element);
  return heading ? fill(words.below, { thing, text: heading }) : fill(words.atTop, { thing });
}
