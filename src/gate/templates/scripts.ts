// Runs a template's scripts as the parser would. Inserted all at once, an inline script would run
// before the library above it has arrived.

import { listen } from '../../core/dom/listen.js';
import { refuseWrites } from './document-write.js';

/** Any other <script> only holds data, or waits for a consent tool. */
const isCode = ({ type, noModule }: HTMLScriptElement): boolean =>
  !noModule && /^\s*(module|(text|application)\/(x-)?(java|ecma)script)?\s*$/i.test(type);

const isDeferred = ({ type, defer, src }: HTMLScriptElement): boolean =>
  /module/i.test(type) || Boolean(defer && src);

/**
 * Takes the scripts out of content that is about to be inserted. Call the function that it returns
 * afterwards: that puts them back one by one. Aborting `signal` cancels those that have not run.
 */
export function holdScripts(content: DocumentFragment, signal: AbortSignal): () => void {
  const queue = [...content.querySelectorAll('script')]
    .filter(isCode)
    .sort((one, other) => Number(isDeferred(one)) - Number(isDeferred(other)))
    .map((script) => {
      const place = new Comment('script');
      script.replaceWith(place);
      return { script, place };
    });

  return function runNext(): void {
    const next = !signal.aborted && queue.shift();
    if (!next) return;
    const { script, place } = next;
    const isExternal = script.hasAttribute('src');
    const isAsync = script.hasAttribute('async');
    const holdsUp = isExternal && !isAsync && !isDeferred(script);
    const allowWrites = refuseWrites(script);
    // A script that another script inserts is async unless told otherwise.
    script.async = isAsync;
    if (isExternal) {
      listen(script, ['load', 'error'], () => {
        allowWrites();
        if (holdsUp) runNext();
      });
      signal.addEventListener('abort', () => {
        allowWrites();
        // A script that is on its way runs even after its removal, but not in another document.
        new Document().adoptNode(script);
      });
    }
    place.replaceWith(script);
    if (!isExternal) allowWrites();
    if (!holdsUp) runNext();
  };
}
