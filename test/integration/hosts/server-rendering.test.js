import assert from 'node:assert/strict';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import 'visibility-elements';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { hydratingPage, renderOnServer } from './bundle.js';

const STYLE =
  '<link rel="stylesheet" href="/test/integration/hosts/node_modules/visibility-elements/dist/visibility-elements.css">';
const REACT = `import 'visibility-elements';\n${snippet('hydration')}`;

const LIT = html`
  <visibility-gate watch="viewport"
    ><p>Live scores</p>
    <p slot="hidden">Paused</p></visibility-gate
  >
  <visibility-video><video></video><button slot="blocked">Play</button></visibility-video>
  <visibility-timer ?paused=${true}></visibility-timer>
`;

/** Loads the library, and returns each different look of the page from before until well after. */
async function looksDuringUpgrade() {
  const looks = new Set();
  const look = () => {
    const boxes = [...document.querySelectorAll('p, video, hr')].map((each) =>
      each.getBoundingClientRect(),
    );
    looks.add(JSON.stringify([document.body.innerText, boxes]));
  };
  look();
  await import('/test/integration/hosts/node_modules/visibility-elements/dist/visibility-elements.js');
  for (let frames = 0; frames < 10; frames++) {
    look();
    await new Promise(requestAnimationFrame);
  }
  return [...looks];
}

inBrowsers('server rendering', { only: ['chromium', 'firefox'] }, (browser) => {
  for (const [name, markup] of Object.entries({
    React: () => renderOnServer(REACT, '<Scores />', 19),
    '@lit-labs/ssr': () => collectResultSync(render(LIT)),
  })) {
    it(`by ${name} shows content without the script, and nothing moves on upgrade`, async () => {
      const tab = await browser.open(`${STYLE}<h1>Match</h1>${markup()}<hr>`);
      assert.match(await tab.evaluate(() => document.body.innerText), /^Match\s+Live scores\s*$/);
      const looks = await tab.evaluate(looksDuringUpgrade);
      assert.deepEqual(looks, [looks[0]]);
      await tab.hide();
      await tab.until(() => isShown('[slot=hidden]'));
    });
  }

  for (const react of [18, 19]) {
    it(`by React ${react} hydrates upgraded elements in a hidden tab with no warning`, async () => {
      const page = STYLE + hydratingPage(browser.site, REACT, '<Scores />', react);
      const tab = await browser.open(page, { background: true });
      await tab.until(() => window.hydratedBy && $('[state=hidden]') !== null);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    });
  }
});
