// The one place where a server's text becomes markup. Nothing in it loads or runs until it is put
// into the page.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { pathOf, remove } from '../../core/dom/tree.js';
import { SetupError } from './setup-error.js';

const POLICY = 'visibility-elements';

export const POLLING = 'visibility-timer[poll]';

/** A `<script>` of these types only holds data, as for a chart beside it. */
const DATA = '[type="application/json"], [type="application/ld+json"]';

/** These would run, or act on the whole page. The parser here takes <noscript> for live content. */
const UNWANTED = `script:not(${DATA}), noscript, base, meta[http-equiv]`;

/** Comments, and the elements whose content a browser that runs scripts reads as plain text. */
const OPAQUE = /<!--[^]*?(-->|$)|<(script|style|textarea|noscript)[\s>][^]*?(<\/\2\s*>|$)/gi;

interface Policy {
  createHTML(text: string): string;
}

let policy: Policy | undefined;

function parseWith<Result>(text: string, parse: (html: string) => Result): Result {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  const asItIs = { createHTML: (html: string) => html };
  try {
    policy ??= trustedTypes?.createPolicy(POLICY, asItIs);
  } catch {
    // A page that limits the names need not require the types.
    policy = asItIs;
  }
  try {
    return parse((policy ?? asItIs).createHTML(text));
  } catch (cause) {
    throw new SetupError(`the page must allow the Trusted Types policy ${POLICY}`, { cause });
  }
}

/** How many start tags with one of these names a text has, not counting those in values or scripts. */
export function countTags(text: string, names: string): number {
  const tag = new RegExp(`<(?:${names})[\\s>]`, 'gi');
  const markup = text.search(tag) < 0 ? '' : text.replace(OPAQUE, '').replace(/="[^"]*"/g, '');
  return markup.match(tag)?.length ?? 0;
}

/** Returns the page's body. */
export function parsePage(text: string): Element {
  // To this parser an image in a <noscript> would end the head, and put the rest of it in the body.
  const html = text.replace(/^[^]*?(<\/head>|<body[\s>]|$)/i, (head) =>
    head.replace(OPAQUE, (whole) => (/^<noscript/i.test(whole) ? '' : whole)),
  );
  const page = parseWith(html, (html) => new DOMParser().parseFromString(html, 'text/html'));
  return page.querySelector('body') ?? page.createElement('body');
}

/** Returns an element like `context`, with the fragment as its content. */
export function parseFragment(
  text: string,
  { namespaceURI, localName }: Pick<Element, 'namespaceURI' | 'localName'>,
): Element {
  const inert = document.createElement('template').content.ownerDocument;
  const holder = inert.createElementNS(namespaceURI, localName);
  parseWith(text, (html) => (holder.innerHTML = html));
  return holder;
}

/** Where an element's children are. */
export function contentOf(element: Element): Element | DocumentFragment {
  return (element.localName === 'template' && (element as HTMLTemplateElement).content) || element;
}

/** Also looks inside templates, which a gate may stamp later. */
function findAll(parent: Element, selector: string): Element[] {
  const root = unclobbered(contentOf(parent));
  const inTemplates = [...root.querySelectorAll('template')].flatMap((template) =>
    template.content ? findAll(template, selector) : [],
  );
  return [...root.querySelectorAll(selector), ...inTemplates];
}

/** Makes the children of `part` fit to go into `timer`. */
export function prepare(part: Element, timer: Element): void {
  findAll(part, UNWANTED).forEach(remove);
  // Polled content may poll in its turn, but no deeper, or two answers could nest for ever.
  if (
    pathOf(timer)
      .slice(1)
      .some((outer) => unclobbered(outer).matches(POLLING))
  ) {
    for (const element of findAll(part, POLLING)) element.removeAttribute('poll');
  }
}

/** The first match in an element, or in a template's content. */
export const find = (parent: Element, selector: string): Element | null =>
  unclobbered(contentOf(parent)).querySelector(selector);
