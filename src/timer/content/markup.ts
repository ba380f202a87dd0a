// The one place where a server's text becomes markup.

import { unquote } from '../../core/values/values.js';
import type { Answer } from './answer.js';
import type { Content } from './children.js';
import { resolveAddress, type Source } from './source.js';

const POLICY = 'visibility-elements';
const POLLING = 'visibility-timer[poll]';
const WHOLE_DOCUMENT = /<(!doctype|html|head|body)[\s>]/i;

/** A `<script>` of these types only holds data, as for a chart beside it. */
const DATA = '[type="application/json"], [type="application/ld+json"]';

/** These would run, or act on the whole page. The parser here takes <noscript> for live content. */
const UNWANTED = `script:not(${DATA}), noscript, base, meta[http-equiv]`;

interface Policy {
  createHTML(text: string): string;
}

let policy: Policy | undefined;

function parse(text: string): Document {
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
  // On its own, a fragment would lose a leading <style> or space to the head.
  const html = WHOLE_DOCUMENT.test(text) ? text : `<!doctype html><body>${text}`;
  try {
    return new DOMParser().parseFromString((policy ?? asItIs).createHTML(html), 'text/html');
  } catch (cause) {
    throw new Error(`the page must allow the Trusted Types policy ${POLICY}`, { cause });
  }
}

/** Also looks inside templates, which a gate may stamp later. */
function findAll(root: ParentNode, selector: string): Element[] {
  const inTemplates = [...root.querySelectorAll('template')].flatMap(({ content }) =>
    content ? findAll(content, selector) : [],
  );
  return [...root.querySelectorAll(selector), ...inTemplates];
}

/** The timer's own likeness in an answer. Of several, the one in the same place among them. */
function findTwin(root: Element, timer: Element, { address, select }: Source): Element | undefined {
  const isTwin = (other: Element): boolean => {
    try {
      const url = resolveAddress(unquote(other.getAttribute('poll')));
      const selects =
        other.getAttribute('select') === (select ? timer.getAttribute('select') : null);
      return selects && url.href === resolveAddress(address).href;
    } catch {
      return false;
    }
  };
  const twinsIn = (parent: ParentNode): Element[] =>
    [...parent.querySelectorAll(POLLING)].filter(isTwin);
  const twins = twinsIn(root);
  const twin = twins[twinsIn(timer.getRootNode() as ParentNode).indexOf(timer)] ?? twins[0];
  return twin && (findTwin(twin, timer, { address, select }) ?? twin);
}

/** Picks the timer's new children from an HTML answer, or throws an error that says why not. */
export function chooseMarkup(answer: Answer, timer: Element, source: Source): Content {
  if (new URL(answer.url).origin !== location.origin) {
    throw new Error('it is HTML from another origin');
  }
  if (!answer.isPage)
    throw new Error('it is HTML in an attachment, a sandbox or from another origin');
  const page = parse(answer.text);
  const { select } = source;
  const match = select ? page.querySelector(select) : page.getElementById(timer.id);
  if (select && !match) throw new Error(`nothing at ${answer.url} matches select="${select}"`);

  const found = findTwin(match ?? page.body, timer, source) ?? match;
  const isOtherPage = WHOLE_DOCUMENT.test(answer.text) || page.querySelector('[type=password]');
  if (!found && answer.redirected && isOtherPage) {
    throw new Error(`it was redirected to another page, ${answer.url}`);
  }
  const parent = found ?? page.body;
  const markup = parent.innerHTML;
  const root =
    (parent.localName === 'template' && (parent as HTMLTemplateElement).content) || parent;
  for (const element of findAll(root, UNWANTED)) element.remove();
  // Polled content may poll in its turn, but no deeper, or two answers could nest for ever.
  if (timer.parentElement?.closest(POLLING)) {
    for (const element of findAll(root, POLLING)) element.removeAttribute('poll');
  }
  return { markup, nodes: [...root.childNodes] };
}
