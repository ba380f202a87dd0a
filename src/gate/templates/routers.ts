// A router parses the next page with `DOMParser`, and Firefox never runs a script from there, nor a
// clone of one. So routers make each script anew, but not those in a template. We do that for them.
//
// It must be on their events: nothing else tells such a template from one that `innerHTML` made.

interface RouterEvent extends Event {
  detail?: {
    newBody?: Element;
    newFrame?: Element;
    newStream?: Element;
    tasks?: { fragment?: ParentNode }[];
    visit?: { containers: string[] };
  };
  newDocument?: Document;
}

const EVENTS = [
  'turbo:before-render',
  'turbo:before-frame-render',
  'turbo:before-stream-render',
  'astro:before-swap',
  'htmx:afterSwap',
  'htmx:before:swap',
  'swup:content:replace',
];

const ADDED_BY_HTMX = '.htmx-added';

/** htmx 2 and Swup tell of content only when it is in the page, and so when a gate may have stamped it. */
export const TOLD_OF_LATE = `${ADDED_BY_HTMX},.swup-enabled`;

/** `byRouter` is set if Turbo or htmx would have inserted it, were it not in a template. No markup can set it. */
export type TemplateScript = HTMLScriptElement & { byRouter?: boolean };

/** These routers would run a stamped script again, as they run all that are new. */
export function hideFromRouters(script: HTMLScriptElement): void {
  Object.assign(script.dataset, { astroExec: '', turboEval: 'false', swupIgnoreScript: '' });
}

/** `nonceOf` gives the nonce that the router would. It is absent for one that may not run scripts at all. */
function renewIn(
  root: ParentNode | undefined,
  nonceOf?: (script: HTMLElement) => string | undefined,
): void {
  for (const { content, parentElement } of root?.querySelectorAll('template') ?? []) {
    const isOurs = parentElement?.localName === 'visibility-gate';
    for (const script of (isOurs && content?.querySelectorAll('script')) || []) {
      if (!(script instanceof HTMLScriptElement)) continue;
      const fresh: TemplateScript = script.ownerDocument.createElement('script');
      for (const each of script.attributes) fresh.setAttributeNode(each.cloneNode() as Attr);
      fresh.text = script.text;
      if (nonceOf) Object.assign(fresh, { byRouter: true, nonce: nonceOf(script) || script.nonce });
      script.replaceWith(fresh);
    }
    renewIn(content, nonceOf);
  }
}

function turboNonce({ nonce }: HTMLElement): string | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=csp-nonce]');
  return nonce || meta?.nonce || meta?.content;
}

function onRouterEvent({ type, target, detail, newDocument }: RouterEvent): void {
  const { htmx } = globalThis as {
    htmx?: { config: { allowScriptTags?: boolean; inlineScriptNonce?: string } };
  };
  const htmxNonce = (): string | undefined => htmx?.config.inlineScriptNonce;
  if (type === 'htmx:afterSwap' && htmx?.config.allowScriptTags !== false) {
    // Any markup can have that class, so only what is in the swap's target counts as htmx's own.
    for (const added of document.querySelectorAll(ADDED_BY_HTMX))
      renewIn(added, (target as Node).contains(added) ? htmxNonce : undefined);
  }
  for (const { fragment } of detail?.tasks ?? []) renewIn(fragment, htmxNonce);
  for (const selector of detail?.visit?.containers ?? [])
    renewIn(document.querySelector(selector)!);
  renewIn(newDocument);
  const root = detail?.newBody ?? detail?.newFrame ?? detail?.newStream;
  renewIn(root, turboNonce);
  // Turbo restores a page with its templates stamped, and is then the one to run their scripts.
  for (const script of root?.querySelectorAll('visibility-gate script[data-astro-exec]') ?? []) {
    script.removeAttribute('data-turbo-eval');
  }
}

export function followRouters(): void {
  for (const type of EVENTS) globalThis.document?.addEventListener(type, onRouterEvent, true);
}
