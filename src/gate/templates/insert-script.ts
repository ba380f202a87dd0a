// Puts one script of a template into the page, and tells when it has run.

import { listen } from '../../core/dom/listen.js';
import { viewOf } from '../../core/dom/view.js';
import { isRefusedInMarkup } from './csp.js';
import { refuseWrites } from './document-write.js';
import { collectListeners, type LoadListener } from './load-listeners.js';
import { hideFromRouters, type TemplateScript } from './routers.js';

/** Settles when a script has run or failed. Absent if it is over already. */
export type Finish = Promise<void> | undefined;

export const isModule = ({ type }: HTMLScriptElement): boolean => /module/i.test(type);

/**
 * An inline module fires no event when it has run, so it gets a first statement that tells us.
 * Returns a function that stops listening.
 */
function listenToInlineModule(module: HTMLScriptElement, done: () => void): () => void {
  const original = module.cloneNode(true);
  const name = `visibility-gate-${Math.random()}`;
  module.prepend(`queueMicrotask(() => window.dispatchEvent(new Event('${name}')));`);
  listen(module, ['securitypolicyviolation'], (event) => {
    if ((event as SecurityPolicyViolationEvent).disposition !== 'enforce') return;
    // The policy may allow the text by its hash. It then runs as it was, and nothing waits for it.
    module.replaceWith(original);
    done();
  });
  // A module with a syntax error runs no statement.
  return listen(viewOf(module).window, [name, 'error'], done);
}

/** The listeners that the script adds for the page's load events go into `listeners`. */
export function insertScript(
  script: TemplateScript,
  place: Comment,
  listeners: Set<LoadListener>,
  signal: AbortSignal,
): Finish {
  if (!script.byRouter && isRefusedInMarkup(script)) {
    return void console.error(
      "<visibility-gate> did not run a template's script that the Content-Security-Policy forbids. Give it the page's nonce.",
    );
  }
  const view = viewOf(script);
  const isExternal = script.hasAttribute('src') && !/importmap|speculation/i.test(script.type);
  // While these run, there is no `currentScript`.
  const isAnonymous = isModule(script) || place.getRootNode() !== view.document;
  const isCalling = (): boolean => view.document.currentScript === (isAnonymous ? null : script);
  const stops = [refuseWrites(view, isCalling), collectListeners(view, isCalling, listeners)];
  const stop = (): void => stops.splice(0).forEach((each) => each());

  hideFromRouters(script);
  if (!isExternal && !isModule(script)) {
    place.replaceWith(script);
    return void stop();
  }
  // It stays `async`, as an inserted script is. The others share one queue for the whole document,
  // in which one that hangs would hold up every gate.
  return new Promise((resolve) => {
    const done = (): void => resolve(stop());
    if (!isExternal) stops.push(listenToInlineModule(script, done));
    listen(script, ['load', 'error'], done);
    signal.addEventListener('abort', () => {
      done();
      // A script that is on its way runs even after its removal, but not in another document.
      new Document().adoptNode(script);
    });
    place.replaceWith(script);
  });
}
