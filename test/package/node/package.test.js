import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import { TARGET } from '../../../scripts/target.js';

const read = (file) => readFileSync(file, 'utf8');
const { version } = JSON.parse(read('package.json'));

const scripts = readdirSync('dist', { recursive: true })
  .filter((file) => /\.c?js$/.test(file))
  .map((file) => [file, read(`dist/${file}`)]);

const zip = unzipSync(readFileSync('dist/visibility-elements.zip'));
const inZip = (file) => strFromU8(zip[`visibility-elements/${file}`]);

describe('the package', () => {
  it('has one version, in the plugin, the README and the changelog too', () => {
    assert.ok(inZip('visibility-elements.php').includes(`Version: ${version}\n`));
    assert.ok(inZip('visibility-elements.php').includes(`VERSION = '${version}'`));
    assert.ok(read('README.md').includes(`visibility-elements-${version}.tgz`));
    assert.equal(/^## (\S+)/m.exec(read('CHANGELOG.md'))[1], version);
  });

  it("keeps Lit's notice in every file that holds Lit, and its licence in the zip", () => {
    const holders = scripts.filter(([, code]) => code.includes('reactiveElementVersions'));
    assert.equal(holders.length, 6);
    for (const [file, code] of holders)
      assert.match(code, /Google LLC\s+\* SPDX.*BSD-3-Clause/, file);
    assert.match(inZip('LICENSE-lit.txt'), /^BSD 3-Clause/);
  });

  it('has a source map for each script that our source went into, with that source in it', () => {
    for (const [file, code] of scripts.filter(([file]) => !file.startsWith('editors/'))) {
      assert.ok(code.includes(`sourceMappingURL=${basename(file)}.map`), file);
      const { sources, sourcesContent } = JSON.parse(read(`dist/${file}.map`));
      for (const [at, source] of sources.entries()) {
        assert.doesNotMatch(source, /^\//);
        if (!source.includes('node_modules'))
          assert.equal(sourcesContent[at], read(join('dist', dirname(file), source)));
      }
    }
    const code = read('dist/visibility-gate.js');
    const lines = code.slice(0, code.indexOf('document.write')).split('\n');
    const map = new SourceMap(JSON.parse(read('dist/visibility-gate.js.map')));
    assert.match(
      map.findEntry(lines.length - 1, lines.at(-1).length).originalSource,
      /document-write\.ts$/,
    );
  });

  it('has no syntax that the oldest browsers cannot read', () => {
    for (const [file, code] of scripts) {
      const writtenFor = (target) => transformSync(code, { target }).code;
      assert.ok(writtenFor(TARGET) === writtenFor('esnext'), file);
    }
  });
});
