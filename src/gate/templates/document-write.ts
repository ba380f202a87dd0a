// Once a page has been parsed, `document.write` erases it. A template's script must not do that.

import { perView, viewOf } from '../../core/dom/view.js';

type Writer = Record<(typeof METHODS)[number], (...text: string[]) => unknown>;

const METHODS = ['open', 'write', 'writeln'] as const;

const guardOf = /* @__PURE__ */ perView(({ document }) => {
  /** The stamped scripts that are running, or on their way. */
  const scripts = new Set<HTMLOrSVGScriptElement>();
  let restores: (() => void)[] = [];
  let told = false;

  // In a shadow root there is no `currentScript`. But an inline script is listed only while it runs.
  const isCallerStamped = (): boolean =>
    [...scripts].some((each) => each === document.currentScript || !each.hasAttribute('src'));

  function override(name: keyof Writer): () => void {
    const writer: Partial<Writer> = document;
    const original = writer[name]!;
    writer[name] = (...text) => {
      if (!isCallerStamped()) return original.apply(document, text);
      if (!told) {
        console.error(
          "<visibility-gate> ignored a template's document.write(). Put that script in an iframe.",
        );
      }
      told = true;
      return undefined;
    };
    return () => {
      delete writer[name];
      // The page had a replacement of its own.
      if (writer[name] !== original) writer[name] = original;
    };
  }

  return (script: HTMLScriptElement) => {
    if (!scripts.size) restores = METHODS.map(override);
    scripts.add(script);
    return () => scripts.delete(script) && !scripts.size && restores.forEach((each) => each());
  };
});

/** Ignores what this script writes, until the function that it returns is called. */
export const refuseWrites = (script: HTMLScriptElement): (() => void) =>
  guardOf(viewOf(script))(script);
