// A router parses the next page with `DOMParser`, and Firefox never runs a script from there, nor a
// clone of one. So routers make each script anew, but not those in a template. We do that for them.
//
// It must be on their events: nothing else tells such a template from one that `innerHTML` made.

interface RouterEvent extends Event {
  detail?: { newBody?: Element; newFrame?: Element; newStream?: Element };
  newDocument?: Document;
}

const EVENTS = [
  'turbo:before-render',
  'turbo:before-frame-render',
  'turbo:before-stream-render',
  'astro:before-swap',
  'htmx:afterSwap',
];

/** htmx tells of content only when it is in the page, and so when a gate may have stamped it. */
export const ADDED_BY_HTMX = '.htmx-added';

/** Astro's router and Turbo's frames would run a stamped script again, as they run all that are new. */
export function hideFromRouters(script: HTMLScriptElement): void {
  Object.assign(script.dataset, { astroExec: '', turboEval: 'false' });
}

function renew(script: HTMLScriptElement): void {
  const fresh = script.ownerDocument.createElement('script');
  for (const attribute of script.attributes) fresh.setAttributeNode(attribute.cloneNode() as Attr);
  fresh.text = script.text;
  script.replaceWith(fresh);
}

function renewIn(root: ParentNode): void {
  for (const { content, parentElement } of root.querySelectorAll('template')) {
    if (!content) continue;
    if (parentElement?.localName === 'visibility-gate') {
      for (const script of content.querySelectorAll('script')) {
        if (script instanceof HTMLScriptElement) renew(script);
      }
    }
    renewIn(content);
  }
}

function onRouterEvent({ type, detail, newDocument }: RouterEvent): void {
  if (type.startsWith('htmx')) {
    const { htmx } = globalThis as { htmx?: { config: { allowScriptTags: boolean } } };
    if (htmx?.config.allowScriptTags === false) return;
    for (const added of document.querySelectorAll(ADDED_BY_HTMX)) renewIn(added);
  } else {
    const root = newDocument ?? detail?.newBody ?? detail?.newFrame ?? detail?.newStream;
    if (!root) return;
    renewIn(root);
    // Turbo restores a page with its templates stamped, and is then the one to run their scripts.
    for (const script of root.querySelectorAll('visibility-gate script[data-astro-exec]')) {
      script.removeAttribute('data-turbo-eval');
    }
  }
}

export function followRouters(): void {
  for (const type of EVENTS) globalThis.document?.addEventListener(type, onRouterEvent, true);
}
