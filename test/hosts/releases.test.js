import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { INTERVAL, startPoll } from '../support/shared-poll.js';
import { shell } from '../support/shell.js';
import { MODULE } from '../support/site.js';
import { AUTOMATED, inBrowsers } from '../support/suite.js';

const RELEASE = '201b6bc';

function buildRelease() {
  const folder = `.cache/release-${RELEASE}`;
  mkdirSync(folder, { recursive: true });
  shell(`git archive ${RELEASE} src tsconfig.json | tar -x -C ${folder}`);
  const entryPoints = [`${folder}/src/index.ts`];
  return buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;
}

inBrowsers(`a tab of release ${RELEASE}`, { only: AUTOMATED }, (browser) => {
  it('shares one poll with a tab of this one, whichever of them ticks', async () => {
    const old = `<script src="${browser.site.file('/old.js', 'text/javascript', buildRelease())}"></script>`;
    const poll = startPoll(browser, `hidden-interval="${INTERVAL}"`);
    const tabs = { old: await poll.join('old', {}, old), new: await poll.join('new', {}, MODULE) };
    for (const leader of ['new', 'old', 'new']) {
      await tabs[leader].show();
      await poll.ledBy(leader);
      const latest = poll.requests.length;
      for (const tab of Object.values(tabs)) {
        await tab.until((latest) => seen.results.includes(latest), latest);
      }
    }
    poll.assertPace(3);
    for (const tab of Object.values(tabs)) {
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    }
  });
});
