// Reads the elements' JSDoc, which is the one source of everything else in this folder.

import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ELEMENT_FILES = /^(controller|gate|video|timer)\/(index|lite|visibility-.*|.*events?)\.ts$/;

/** The source's type aliases, written out so that the generated files need no imports for them. */
const ALIASES =
  /export type (Duration|Margin|Threshold|Wake|Status|GateMode|ResumeMode|CatchUp|Fetcher|\w+State) = (.*);/g;

function readSources() {
  return readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => ({ file, text: readFileSync(`src/${file}`, 'utf8') }));
}

export function createManifest() {
  const sources = readSources();
  const aliases = new Map(
    sources.flatMap(({ text }) =>
      [...text.matchAll(ALIASES)].map(([, name, type]) => [
        name,
        type.includes('=>') ? `(${type})` : type,
      ]),
    ),
  );
  const expand = (type) =>
    type.replace(/\w+/g, (name) => (aliases.has(name) ? expand(aliases.get(name)) : name));
  const modules = sources
    .filter(({ file }) => ELEMENT_FILES.test(file))
    .map(({ file, text }) => {
      const builtPath = `dist/${file.slice(0, -3)}.js`;
      return ts.createSourceFile(builtPath, text, ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS);
    });
  // The analyzer misses a default that a constructor gives to a declared field.
  const defaults = new Map(
    modules
      .flatMap(({ text }) => [...text.matchAll(/^ {4}this\.(\w+) = ('.*'|false);$/gm)])
      .map(([, name, value]) => [name, value]),
  );
  const isPublic = (member) =>
    !member.static &&
    !member.privacy &&
    !/^(#|(requestUpdate|shadowRoot|hasOwnProperty)$)|Callback$/.test(member.name);

  const manifest = create({ modules });
  for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
    declaration.members &&= declaration.members.filter(isPublic);
    // The analyzer also lists each `dispatchEvent` call, undescribed. `@fires` has the real ones.
    declaration.events &&= declaration.events.filter(({ description }) => description);
    for (const item of [...(declaration.attributes ?? []), ...(declaration.members ?? [])]) {
      if (item.type) item.type.text = expand(item.type.text);
      if (declaration.attributes) item.default ??= defaults.get(item.fieldName ?? item.name);
    }
  }
  return manifest;
}

/** The three elements, each attribute with its `keywords` and whether it is `boolean` or `readonly`. */
export function elementsOf(manifest) {
  const describe = (element) => (attribute) => ({
    ...attribute,
    boolean: attribute.type?.text === 'boolean',
    keywords: [...attribute.type.text.matchAll(/'(\w+)'/g)].map(([, word]) => word),
    readonly: element.members.some(({ name, readonly }) => readonly && name === attribute.name),
  });
  return manifest.modules
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      slots: [],
      ...element,
      attributes: element.attributes.map(describe(element)),
    }));
}
