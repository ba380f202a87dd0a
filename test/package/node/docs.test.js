import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { PAGES as GENERATED, withReference } from '../../../scripts/reference.js';
import { ALL_TEXT, PAGES } from '../../support/snippets.js';

const read = (file) => readFileSync(file, 'utf8');

describe('the docs', () => {
  it('have tables and examples that match the source (npm run docs)', async () => {
    for (const page of GENERATED) assert.equal(read(page), await withReference(read(page)));
  });

  it('show only code that a test runs, in the README and the framework and CMS pages', () => {
    for (const page of ['README.md', 'docs/frameworks.md', 'docs/cms.md']) {
      for (const [before] of read(page).matchAll(/.*\n\n```(?!sh)\w+/g)) {
        assert.match(before, /^<!-- (snippet|file) /, page);
      }
    }
    const tests = ['test/e2e', 'test/integration/hosts', 'test/integration/wrapped']
      .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
      .filter((file) => file.endsWith('.js'))
      .map(read)
      .join();
    for (const [, name] of ALL_TEXT.matchAll(/<!-- snippet (\S+)/g)) {
      assert.ok(tests.includes(`snippet('${name}')`), `no test runs the snippet ${name}`);
    }
  });

  it('name the versions of the players and components that are tested', () => {
    const { devDependencies } = JSON.parse(read('test/integration/wrapped/package.json'));
    const installed = Object.entries(devDependencies).map(([name, version]) =>
      version.startsWith('npm:') ? version.slice(4) : `${name}@${version}`,
    );
    const named = [...ALL_TEXT.matchAll(/`([\w@/.-]+)`\s+((?:\d+\.\d+\.\d+(?:,\s|\sand\s)?)+)/g)];
    assert.ok(named.length > 20);
    for (const [, name, versions] of named) {
      for (const version of versions.match(/[\d.]+/g))
        assert.ok(installed.includes(`${name}@${version}`), name);
    }
  });

  it('have as many cells in each row of a table as in its header', () => {
    const cellsIn = (row) => row.trim().split(/(?<!\\)\|/).length;
    for (const page of PAGES) {
      for (const [table] of read(page).matchAll(/(^ *\|.*\n)+/gm)) {
        const [header, ...rows] = table.trimEnd().split('\n');
        for (const row of rows) assert.equal(cellsIn(row), cellsIn(header), `${page}: ${row}`);
      }
    }
  });

  it("are all in the README's table", () => {
    const table = read('README.md').split('## Manual')[1];
    for (const page of PAGES.slice(1)) assert.ok(table.includes(`(${page})`), page);
  });

  it('link only to headings that exist, in files that the package ships', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
        text.toLowerCase().replace(/[.,]/g, '').replaceAll(' ', '-'),
      );
    for (const page of PAGES) {
      for (const [link, path, anchor] of read(page).matchAll(
        /\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
      )) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(
          /^(docs\/|README|CHANGELOG|LICENSE)/.test(target) &&
            existsSync(target) &&
            (!anchor || anchorsOf(target).includes(anchor)),
          `${page}: ${link}`,
        );
      }
    }
  });
});
