// Puts one script of a template into the page, and tells when it has run.

import { listen } from '../../core/dom/listen.js';
import { viewOf } from '../../core/dom/view.js';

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

/** Calls `onEnd` once, when the script has run or failed. Gives a promise for that, unless it is over already. */
export function insertScript(
  script: HTMLScriptElement,
  place: Comment,
  signal: AbortSignal,
  onEnd: () => void,
): Promise<void> | undefined {
  const isExternal = script.hasAttribute('src') && !/importmap|speculation/i.test(script.type);
  if (!isExternal && !isModule(script)) {
    place.replaceWith(script);
    return void onEnd();
  }
  // It stays `async`, as an inserted script is. The others share one queue for the whole document,
  // in which one that hangs would hold up every gate.
  return new Promise((resolve) => {
    const stops = [onEnd];
    const done = (): void => resolve(stops.splice(0).forEach((stop) => stop()));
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
