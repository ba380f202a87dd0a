// Builds the WordPress plugin.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync, transformSync } from 'esbuild';
import { zipSync } from 'fflate';
import { TARGET } from './target.js';

const SOURCE = 'src/adapters/wordpress';

const read = (file) => readFileSync(file, 'utf8');

const { WORDS } = await import(
  `data:text/javascript,${encodeURIComponent(transformSync(read('src/check/words.ts'), { loader: 'ts' }).code)}`
);

/** The check's words, as the entries of a PHP array. */
const translatedWords = () =>
  Object.entries(WORDS)
    .map(
      ([name, text]) =>
        `        '${name}' => __('${text.replace(/['\\]/g, '\\$&')}', 'visibility-elements'),`,
    )
    .join('\n');

/** One file, as sites may copy it beside the classic script and nothing else. */
function joinPhp(version) {
  const styles = read('src/style.css') + read(`${SOURCE}/layout.css`);
  return read(`${SOURCE}/plugin.php`)
    .replace(/^require __DIR__ \. '\/(.*)';$/gm, (_, name) =>
      read(`${SOURCE}/${name}`).replace(/^(<\?php|namespace .*;\n)\n/gm, ''),
    )
    .replaceAll('{{version}}', version)
    .replace('{{words}}', translatedWords)
    .replace('{{styles}}', transformSync(styles, { loader: 'css', minify: true }).code.trim());
}

/** Not minified, so that WordPress's tools can find the strings to translate. */
function buildEditor() {
  return buildSync({
    entryPoints: [`${SOURCE}/editor/index.ts`],
    target: TARGET,
    bundle: true,
    write: false,
  }).outputFiles[0].contents;
}

export function writePlugin(version) {
  writeFileSync('dist/visibility-elements.php', joinPhp(version));
  const built = [
    'visibility-elements.php',
    ...[
      'visibility-elements.iife.js',
      'visibility-throttle.js',
      'visibility-page.js',
      'visibility-check.js',
    ].flatMap((file) => [file, `${file}.map`]),
    'LICENSE-lit.txt',
    ...readdirSync('dist/auto').map((file) => `auto/${file}`),
  ];
  const files = {
    ...Object.fromEntries(built.map((file) => [file, readFileSync(`dist/${file}`)])),
    'editor.js': buildEditor(),
    'uninstall.php': readFileSync(`${SOURCE}/uninstall.php`),
    'readme.txt': Buffer.from(read(`${SOURCE}/readme.txt`).replace('{{version}}', version)),
    'LICENSE.txt': readFileSync('LICENSE'),
  };
  const inFolder = Object.entries(files).map(([name, bytes]) => [
    `visibility-elements/${name}`,
    bytes,
  ]);
  writeFileSync('dist/visibility-elements.zip', zipSync(Object.fromEntries(inFolder)));
}
