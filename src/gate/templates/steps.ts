// What has to happen, one after another, for a template's scripts to run as the parser would run them.

import { viewOf } from '../../core/dom/view.js';
import { isModule } from './insert-script.js';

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

export const codeIn = (content: DocumentFragment): HTMLScriptElement[] =>
  [...content.querySelectorAll('script')].filter(isCode);

const isDeferred = (script: HTMLScriptElement): boolean =>
  isModule(script) || Boolean(script.defer && script.src);

function holdsUpScripts(sheet: HTMLLinkElement | HTMLStyleElement): boolean {
  const loads = sheet.matches(STYLE_SHEET) || sheet.textContent.includes('@import');
  return loads && (!sheet.media || viewOf(sheet).window.matchMedia(sheet.media).matches);
}

/** A style sheet, or the place of a script. */
export type Step =
  { loaded: Promise<unknown> } | { place: Comment; index: number; deferred: boolean };

/** Takes the scripts out of a template's copy, and leaves a comment in the place of each. */
export function takeSteps(content: DocumentFragment): Step[] {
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
