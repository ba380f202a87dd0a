import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { CORRECTIONS } from '../../package/releases/corrections.js';
import { INTERVAL, startPoll } from '../../support/pages/shared-poll.js';
import { shell } from '../../support/shell.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';

function buildRelease(release) {
  const folder = `.cache/release-${release}`;
  mkdirSync(folder, { recursive: true });
  shell(`git archive ${release} src tsconfig.json | tar -x -C ${folder}`);
  const entryPoints = [`${folder}/src/index.ts`];
  return buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;
}

for (const release of Object.keys(CORRECTIONS)) {
  inBrowsers(`a tab of release ${release}`, { only: AUTOMATED }, (browser) => {
    it('shares one poll with a timer and a poller of this one, whichever of them ticks', async () => {
      const old = `<script src="${browser.site.file('/old.js', 'text/javascript', buildRelease(release))}"></script>`;
      const poll = startPoll(browser, `hidden-interval="${INTERVAL}"`);
      const tabs = {
        old: await poll.join('old', {}, old),
        new: await poll.join('new', {}, MODULE),
        poller: await poll.joinWithPoller('poller'),
      };
      for (const leader of ['poller', 'old', 'new', 'poller']) {
        await tabs[leader].show();
        await poll.ledBy(leader);
        const latest = poll.requests.length;
        for (const tab of Object.values(tabs)) {
          await tab.until((latest) => seen.results.includes(latest), latest);
        }
      }
      poll.assertPace(5);
      for (const tab of Object.values(tabs)) {
        const { errors, messages } = await tab.seen();
        assert.deepEqual([errors, messages], [[], []]);
      }
    });
  });
}
