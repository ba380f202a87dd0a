import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { shell } from '../../support/shell.js';

/** Makes a production build of a site with these files under `src`. Returns the folder of its output. */
export function buildAstro(name, files) {
  const folder = `test/integration/hosts/.cache/${name}`;
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/src/${path}`), { recursive: true });
    writeFileSync(`${folder}/src/${path}`, text);
  }
  shell('ASTRO_TELEMETRY_DISABLED=1 ../../node_modules/.bin/astro build', folder);
  return `${folder}/dist`;
}
