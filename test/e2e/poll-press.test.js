// A row goes from the answers while the user sends what they typed in it, with a real mouse.

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const PAGES = {
  'its own Send': (...ids) =>
    ids
      .map((id) => `<form id="o${id}"><input name="note-${id}"><button>Send</button></form>`)
      .join(''),
  "its form's Save": (...ids) =>
    `<form><ul>${ids.map((id) => `<li id="o${id}"><input name="note-${id}"></li>`).join('')}</ul><button>Save</button></form>`,
};

inBrowsers('a row that the server has dropped', { only: AUTOMATED }, (browser) => {
  for (const [button, page] of Object.entries(PAGES)) {
    it(`is sent by ${button}, also after a tab switch, and then goes`, async () => {
      browser.site.file('/rows', 'text/html', page(2, 3));
      const tab = await browser.open(`${MODULE}
        <visibility-timer poll="/rows" interval="50ms" paused>${page(1, 2)}</visibility-timer>
        <script>
          addEventListener('submit', (event) => {
            event.preventDefault();
            window.sent = new FormData(event.target).get('note-1');
            event.target.reset();
            document.activeElement.blur();
          });
        </script>`);
      async function untilPolled() {
        const { length } = (await tab.seen()).results;
        await tab.until((length) => seen.results.length > length + 1, length);
      }
      await tab.untilState('visible');
      await tab.click('input');
      await tab.type('draft');
      await tab.evaluate(() => ($('[poll]').paused = false));
      await untilPolled();
      await tab.hide();
      await tab.show();
      await tab.page.hover('button');
      await tab.mouseDown();
      await untilPolled();
      await tab.mouseUp();
      assert.equal(await tab.until(() => window.sent), 'draft');
      await tab.until((markup) => $('[poll]').innerHTML === markup, page(2, 3));
    });
  }
});
