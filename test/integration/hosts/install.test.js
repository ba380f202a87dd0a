import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { shell } from '../../support/shell.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { checkTabSwitch } from '../../support/pages/tab-switch.js';
import { SPIN } from '../../support/pages/check.js';
import { SPACE } from '../../support/pages/control.js';
import { snippet } from '../../support/snippets.js';
import { checkReadmePage } from './readme-page.js';

const outside = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
after(() => rmSync(outside, { recursive: true }));

const SOURCES = { tarball: resolve('.cache/package.tgz'), git: `git+${pathToFileURL('.')}` };

for (const [name, source] of Object.entries(SOURCES)) {
  const project = join(outside, name);
  it(`installs from ${name} with Lit's base class alone, and imports`, () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    shell(`npm install "${source}"`, project);
    assert.doesNotMatch(
      shell('npm ls --all --parseable', project),
      /node_modules.(react|vite|lit)/,
    );
    const code =
      "import('visibility-elements').then((all) => console.log(all.VisibilityGate.name))";
    assert.equal(shell(`node -e "${code}"`, project).trim(), 'VisibilityGate');
  });

  inBrowsers(`installed from ${name}`, { folders: [outside] }, (browser) => {
    const { open } = browser;
    const src = `/${name}/node_modules/visibility-elements/dist/visibility-elements.js`;
    it('follows a real tab switch on a page with one script tag', () =>
      checkTabSwitch(open, `<script type="module" src="${src}"></script>`));

    it("runs the README's examples", async () => {
      const installed = `/${name}/node_modules/visibility-elements/dist`;
      const elements = snippet('readme').replaceAll('"node_modules', `"/${name}/node_modules`);
      await checkReadmePage(await open(elements.replace('clip.webm', '/demo/clip.webm')));

      browser.site.file('/inbox', 'application/json', '3');
      const tab =
        await open(`${snippet('page').replace('src="', `$&${installed}/`)}${SPIN}${SPACE}<p class="spin">+</p>
        <script type="module">${snippet('readme-poller').replace('visibility-elements/core', `${installed}/core/index.js`)}
        window.inbox = inbox</script>`);
      await tab.until(
        () => window.inbox?.state.value === 3 && !$('p').getAnimations()[0].playbackRate,
      );
    });
  });
}

describe('the tarball', () => {
  it('has types that resolve in a project with no `lit`', () => {
    const project = join(outside, 'tarball');
    const entries = [
      '',
      '/gate',
      '/video',
      '/timer',
      '/timer-lite',
      '/controller',
      '/core',
      '/page',
    ];
    writeFileSync(
      join(project, 'uses.mts'),
      `${entries.map((entry) => `import 'visibility-elements${entry}';`).join('')}
      document.createElement('visibility-gate').requestUpdate();`,
    );
    const tsc = resolve('node_modules/.bin/tsc');
    assert.equal(shell(`${tsc} --noEmit --strict --module nodenext uses.mts`, project), '');
  });

  it('passes publint', () => {
    assert.match(
      shell('npx publint run --strict ../../../.cache/package.tgz', 'test/integration/hosts'),
      /All good/,
    );
  });

  it('passes @arethetypeswrong/cli', () => {
    const attw = 'npx attw ../../../.cache/package.tgz';
    // The script-tag files have no types, and only the entries without Lit can be required.
    const scripts = ['visibility', 'visibility-elements'].flatMap((name) => [
      `./dist/${name}.js`,
      `./dist/${name}.iife.js`,
    ]);
    scripts.push(
      ...['gate', 'video', 'timer', 'throttle', 'page', 'check'].map(
        (name) => `./dist/visibility-${name}.js`,
      ),
    );
    scripts.push(
      './dist/auto/visibility-elements.js',
      './style.css',
      './dist/visibility-elements.css',
    );
    shell(
      `${attw} --profile esm-only --exclude-entrypoints ${scripts.join(' ')}`,
      'test/integration/hosts',
    );
    shell(
      `${attw} --profile node16 --entrypoints visibilityjs core react testing`,
      'test/integration/hosts',
    );
  });
});
