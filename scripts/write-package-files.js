// The last step of the build: adds the manifest, editor data, more types, the stylesheet, the
// autoloader and the WordPress plugin.

import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { writeAutoloader } from './autoloader.js';
import { vscodeData, webTypes } from './editor-data.js';
import { createManifest, elementsOf } from './manifest.js';
import * as templateTypes from './template-types.js';
import { writePlugin } from './wordpress.js';

const read = (file) => readFileSync(file, 'utf8');
const writeJson = (file, data) => writeFileSync(file, `${JSON.stringify(data, null, 2)}\n`);

const packageJson = JSON.parse(read('package.json'));
const manifest = createManifest();
const elements = elementsOf(manifest);

mkdirSync('dist/editors', { recursive: true });
writeJson('dist/custom-elements.json', manifest);
writeJson('dist/editors/vscode.html-data.json', vscodeData(elements));
writeJson('dist/editors/web-types.json', webTypes(elements, packageJson));

for (const [framework, declare] of Object.entries(templateTypes)) {
  const types = await format(declare(elements), { parser: 'typescript', singleQuote: true });
  writeFileSync(`dist/editors/${framework}.d.ts`, types);
  writeFileSync(`dist/editors/${framework}.js`, 'export {};\n');
}
// Declarations are CommonJS when they lie beside a package.json that says so.
writeJson('dist/cjs/package.json', { type: 'commonjs', sideEffects: false });
for (const path of ['core', 'adapters/react.d.ts', 'adapters/testing.d.ts']) {
  cpSync(`dist/${path}`, `dist/cjs/${path}`, {
    recursive: true,
    filter: (file) => !/\.js(\.map)?$/.test(file),
  });
}
const commonReact = 'dist/cjs/adapters/react.d.ts';
const jsxTypes =
  "import type {} from '../../editors/react.js' with { 'resolution-mode': 'import' };";
writeFileSync(commonReact, `${jsxTypes}\n${read(commonReact)}`);

const reactTypes = 'dist/adapters/react.d.ts';
writeFileSync(reactTypes, `import '../editors/react.js';\n${read(reactTypes)}`);

// CommonJS has the same declarations, but must say that the types it refers to are ES modules.
writeFileSync(
  'dist/visibility.d.cts',
  read('dist/adapters/visibilityjs.d.ts').replace(
    /import (?:type )?\{ (?:type )?(\w+) \} from '\.(.*)';/g,
    "import type { $1 } from '$2' with { 'resolution-mode': 'import' };",
  ),
);

copyFileSync('src/style.css', 'dist/visibility-elements.css');
writeFileSync('dist/style.d.ts', 'export {};\n');
copyFileSync('node_modules/@lit/reactive-element/LICENSE', 'dist/LICENSE-lit.txt');
writeAutoloader();
writePlugin(packageJson.version);
