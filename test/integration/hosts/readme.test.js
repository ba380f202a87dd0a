// Follows the README in an empty folder, as a new user would, and then as one who upgrades.

import assert from 'node:assert/strict';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, it } from 'node:test';
import { freePort, startProgram, untilServing } from '../../support/servers/server.js';
import { shell } from '../../support/shell.js';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { checkReadmePage } from './readme-page.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const outside = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
after(() => rmSync(outside, { recursive: true }));

function folderWithTarball(name) {
  const folder = join(outside, name);
  mkdirSync(folder);
  copyFileSync('.cache/package.tgz', `${folder}/visibility-elements-${version}.tgz`);
  return folder;
}

/** Holds the script back until the page has been painted and the test lets it go. */
async function holdScript(page, released) {
  await page.evaluateOnNewDocument(readFileSync('test/support/pages/page-helpers.js', 'utf8'));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url().endsWith('.js')) await released;
    await request.continue();
  });
}

const look = () =>
  [...document.querySelectorAll('video, p:not([slot])')].map((each) =>
    each.getBoundingClientRect().toJSON(),
  );

inBrowsers('the README', { only: ['chromium'] }, (browser) => {
  it('leads from an empty folder to a page that works, with no shift', async (test) => {
    const cwd = folderWithTarball('new');
    shell(snippet('install'), cwd);
    writeFileSync(`${cwd}/index.html`, snippet('readme'));
    copyFileSync('demo/clip.webm', `${cwd}/clip.webm`);
    const port = await freePort();
    test.after(startProgram('sh', ['-c', snippet('serve').replace('8080', port)], { cwd }));
    const url = `http://127.0.0.1:${port}/`;
    await untilServing(url);

    let release;
    const released = new Promise((done) => (release = done));
    const tab = await browser.visit('about:blank', {
      prepare: (page) => holdScript(page, released),
    });
    const loaded = tab.page.goto(url);
    await tab.page.waitForFunction(() => window.$?.('p') && document.styleSheets.length > 0);
    const before = await tab.evaluate(look);
    release();
    await loaded;
    await tab.until(() => $('video').currentTime);
    assert.deepEqual(await tab.evaluate(look), before);
    await checkReadmePage(tab);

    const installed = `${cwd}/node_modules/visibility-elements`;
    for (const [, path] of readFileSync(`${installed}/README.md`, 'utf8').matchAll(
      /\]\((?!https:)([^)#]+)/g,
    )) {
      assert.ok(existsSync(`${installed}/${path}`), path);
    }
  });
});

it("the README's install line upgrades a project that has the previous tarball", () => {
  const cwd = folderWithTarball('old');
  const previous = resolve('.cache/previous');
  mkdirSync(previous, { recursive: true });
  shell(`git archive 42150d5 | tar -x -C "${previous}"`);
  shell(`npm pack --ignore-scripts --pack-destination "${cwd}"`, previous);
  shell('npm init -y && npm install ./visibility-elements-0.1.0.tgz', cwd);
  const installed = () =>
    shell(`node -p "require('visibility-elements/package.json').version"`, cwd).trim();
  assert.equal(installed(), '0.1.0');
  shell(snippet('install'), cwd);
  assert.equal(installed(), version);
});
