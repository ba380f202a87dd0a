// Runs a template's scripts from top to bottom. Inserted all at once, an inline script would run before
// the library above it has arrived.

import { viewOf } from '../../core/dom/view.js';
import { isRefusedInMarkup } from './csp.js';
import { refuseWrites } from './document-write.js';
import { insertScript, isModule } from './insert-script.js';
import {
  callListener,
  collectListeners,
  dueListeners,
  type LoadEvent,
  type LoadListener,
} from './load-listeners.js';
import type { IsCalling } from './override.js';
import { hideFromRouters, TOLD_OF_LATE, type TemplateScript } from './routers.js';
import { codeIn, type Step } from './steps.js';

const REFUSED =
  "<visibility-gate> did not run a template's script that the Content-Security-Policy forbids. Give it the page's nonce.";

function copyOf(source: TemplateScript, document: Document): TemplateScript {
  // Chromium does not copy the nonce of a script that has no attributes.
  return Object.assign(document.importNode(source, true), {
    byRouter: source.byRouter,
    nonce: source.nonce,
  });
}

/** Call this once the template's copy is in the page. Aborting `signal` cancels the rest. */
export async function runScripts(
  template: HTMLTemplateElement,
  steps: Step[],
  signal: AbortSignal,
): Promise<void> {
  // 1. A router may be about to make the template's scripts anew. See routers.ts.
  if (template.closest(TOLD_OF_LATE)) await new Promise((resolve) => setTimeout(resolve));
  const view = viewOf(template);
  const sources = codeIn(template.content);
  const listeners = new Set<LoadListener>();

  /**
   * While a script runs, its `document.write` is ignored, and its listeners for the page's load go into
   * `listeners`. Returns a function that gives the page its own methods back.
   */
  function patchPage(isCalling: IsCalling): () => void {
    const undos = [refuseWrites(view, isCalling), collectListeners(view, isCalling, listeners)];
    return () => undos.forEach((undo) => undo());
  }

  /** Gives a promise for a script that has not run by the time it is inserted. */
  function run(script: TemplateScript, place: Comment): Promise<void> | undefined {
    if (!script.byRouter && isRefusedInMarkup(script)) return void console.error(REFUSED);
    // While these run, there is no `currentScript`.
    const isAnonymous = isModule(script) || place.getRootNode() !== view.document;
    const undo = patchPage(() => view.document.currentScript === (isAnonymous ? null : script));
    hideFromRouters(script);
    return insertScript(script, place, signal, undo);
  }

  function fire(...types: LoadEvent[]): void {
    for (const listener of dueListeners(view, listeners, types, signal)) {
      // A listener for `DOMContentLoaded` may add one for `load`.
      const undo = patchPage(() => true);
      callListener(listener, view);
      undo();
    }
  }

  // 2. Each script waits for the style sheets and the scripts above it, but not for an `async` one.
  const asyncScripts: (Promise<void> | undefined)[] = [];
  for (const step of steps) {
    if (signal.aborted) break;
    if ('loaded' in step) await step.loaded;
    else if (sources[step.index]) {
      const script = copyOf(sources[step.index]!, template.ownerDocument);
      const isAsync = script.hasAttribute('async');
      const finished = run(script, step.place);
      if (isAsync) asyncScripts.push(finished);
      else if (finished) await finished;
    }
  }

  // 3. The scripts hear the events that a loading page would fire now.
  fire('DOMContentLoaded');
  for (const finished of asyncScripts) await finished;
  fire('DOMContentLoaded', 'load');
}
