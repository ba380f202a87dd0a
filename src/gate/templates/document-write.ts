// Once a page has been parsed, `document.write` erases it. A template's script must not do that.

import { overriding } from './override.js';

let told = false;

function refuse(): void {
  if (!told) {
    console.error(
      "<visibility-gate> ignored a template's document.write(). Put that script in an iframe.",
    );
  }
  told = true;
}

/** Ignores what a script writes, until the function that it returns is called. */
export const refuseWrites = /* @__PURE__ */ overriding(({ document }) =>
  ['open', 'write', 'writeln'].map((name) => [document, name, refuse]),
);
