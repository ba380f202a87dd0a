// Runs a template's scripts in the order that the parser would. Inserted all at once, an inline
// script would run before the library above it has arrived.

import { viewOf } from '../../core/dom/view.js';
import { insertScript, isModule, type Finish } from './insert-script.js';
import { callListeners, type LoadListener } from './load-listeners.js';
import { TOLD_OF_LATE, type TemplateScript } from './routers.js';

const CODE =
  /^\s*(module|importmap|speculationrules|(text|application)\/(x-)?(java|ecma|live|j)script(1\.[0-5])?)?\s*$/i;

const STYLE_SHEET =
  'link[rel~=stylesheet i][href]:not([href=""],[disabled],[rel~=alternate i]):is(:not([type]),[type="text/css" i])';

/** Any other <script> only holds data, or waits for a consent tool. */
const isCode = (script: HTMLScriptElement): boolean =>
  CODE.test(script.type) && (!script.noModule || isModule(script));

/** Consent tools and optimisers give a script such a type, and later look for it outside templates only. */
const HELD_BACK = /plain|script/i;

let warned = false;

function warnIfHeldBack({ type, noModule }: HTMLScriptElement): void {
  if (warned || noModule || !HELD_BACK.test(type)) return;
  warned = true;
  console.warn(
    `<visibility-gate> did not run a template's script of type "${type}". Exclude it from the tool that set that type.`,
  );
}

const codeIn = (content: DocumentFragment): HTMLScriptElement[] =>
  [...content.querySelectorAll('script')].filter(isCode);

const isDeferred = (script: HTMLScriptElement): boolean =>
  isModule(script) || Boolean(script.defer && script.src);

function holdsUpScripts(sheet: HTMLLinkElement | HTMLStyleElement): boolean {
  const loads = sheet.matches(STYLE_SHEET) || sheet.textContent.includes('@import');
  return loads && (!sheet.media || viewOf(sheet).window.matchMedia(sheet.media).matches);
}

/** A style sheet, or the place of a script. */
type Step = { loaded: Promise<unknown> } | { place: Comment; index: number; deferred: boolean };

function takeSteps(content: DocumentFragment): Step[] {
  const steps: Step[] = [];
  let index = 0;
  for (const element of content.querySelectorAll<HTMLLinkElement>('script,link,style')) {
    const script = element.localName === 'script' && (element as unknown as HTMLScriptElement);
    if (script && isCode(script)) {
      const place = new Comment('script');
      script.replaceWith(place);
      steps.push({ place, index: index++, deferred: isDeferred(script) });
    } else if (script) warnIfHeldBack(script);
    else if (holdsUpScripts(element)) {
      const loaded = new Promise((resolve) => {
        for (const type of ['load', 'error']) element.addEventListener(type, resolve);
      });
      steps.push({ loaded });
    }
  }
  const isLast = (step: Step): number => Number('deferred' in step && step.deferred);
  return index ? steps.sort((one, other) => isLast(one) - isLast(other)) : [];
}

/**
 * Takes the scripts out of a template's copy that is about to be inserted. Call the function that
 * it returns afterwards: that puts them back one by one. Aborting `signal` cancels the rest.
 */
export function holdScripts(
  template: HTMLTemplateElement,
  copy: DocumentFragment,
  signal: AbortSignal,
): () => void {
  const steps = takeSteps(copy);

  async function run(): Promise<void> {
    // See routers.ts, which may be about to make the scripts anew.
    if (template.closest(TOLD_OF_LATE)) await new Promise((resolve) => setTimeout(resolve));
    const sources = codeIn(template.content);
    const listeners = new Set<LoadListener>();
    const asyncScripts: Finish[] = [];
    for (const step of steps) {
      if (signal.aborted) break;
      if ('loaded' in step) await step.loaded;
      else if (sources[step.index]) {
        const source: TemplateScript = sources[step.index]!;
        const script = template.ownerDocument.importNode(source, true);
        // Chromium does not copy the nonce of a script that has no attributes.
        Object.assign(script, { byRouter: source.byRouter, nonce: source.nonce });
        const isAsync = script.hasAttribute('async');
        const finish = insertScript(script, step.place, listeners, signal);
        if (isAsync) asyncScripts.push(finish);
        else if (finish) await finish;
      }
    }
    const view = viewOf(template);
    callListeners(view, listeners, ['DOMContentLoaded'], signal);
    for (const finish of asyncScripts) await finish;
    callListeners(view, listeners, ['DOMContentLoaded', 'load'], signal);
  }

  return () => void (steps.length && run());
}
