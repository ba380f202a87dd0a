import assert from 'node:assert/strict';
import { MODULE } from '../servers/site.js';
import { waitFor } from '../wait.js';

export const INTERVAL = 600;
let polls = 0;

/** A poll of a new name, with the server's own record of who asked and when. */
export function startPoll({ site, open }, attributes = '') {
  const path = `/poll-${polls++}`;
  const requests = [];
  site.route(path, (_, response, url) => {
    requests.push({ tab: url.searchParams.get('tab'), at: performance.now() });
    response.end(String(requests.length));
  });
  return {
    requests,
    join: (tab, options, scripts = MODULE) =>
      open(
        `${scripts}
        <visibility-timer share="${path}" ${attributes} interval="${INTERVAL}" immediate></visibility-timer>
        <script>
          $('visibility-timer').addEventListener('tick', ({ waitUntil, signal }) =>
            waitUntil(fetch('${path}?tab=${tab}', { signal }).then((response) => response.json())));
        </script>`,
        options,
      ),
    joinWithPoller: (tab) =>
      open(`<script type="module">
        import { createPoller } from '/dist/core/index.js';
        const options = { share: '${path}', interval: ${INTERVAL}, hiddenInterval: ${INTERVAL}, immediate: true };
        createPoller(async ({ signal }) => (await fetch('${path}?tab=${tab}', { signal })).json(), options)
          .subscribe(({ value }) => seen.results.push(value));
      </script>`),
    /** Waits until the latest two requests came from this tab. */
    async ledBy(tab) {
      const from = requests.length;
      await waitFor(
        () =>
          requests
            .slice(from)
            .slice(-2)
            .filter((r) => r.tab === tab).length === 2,
        tab,
      );
    },
    /** Fails if there were more requests than one timer makes in that time, plus `spare`. */
    assertPace(spare = 0) {
      const ofOne = Math.round((requests.at(-1).at - requests[0].at) / INTERVAL) + 1;
      assert.ok(requests.length <= ofOne + spare, `${requests.length} requests; one tab: ${ofOne}`);
      return `${requests.length} requests, where one tab makes ${ofOne}`;
    },
  };
}
