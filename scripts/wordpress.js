// Builds the WordPress plugin.

import { readFileSync, writeFileSync } from 'node:fs';

const read = (name) => readFileSync(`src/adapters/wordpress/${name}`, 'utf8');

/** One file, as sites may copy it beside the classic script and nothing else. */
function joinPhp() {
  return read('plugin.php').replace(/^require __DIR__ \. '\/(.*)';$/gm, (_, name) =>
    read(name).replace(/^(<\?php|namespace .*;\n)\n/gm, ''),
  );
}

export function writePlugin() {
  writeFileSync('dist/visibility-elements.php', joinPhp());
}
