// What the user and scripts have done to polled content, while the server changes what is beside it.

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const inPage = (action) => (tab) => tab.evaluate(action);

async function typeIn(tab) {
  await tab.click('#part input');
  await tab.until(() => document.activeElement.localName === 'input');
  await tab.type('draft');
  await tab.until(() => $('#part input').value === 'draft');
}

/** For each: the markup, given the server's count; what is done to it; what must still be true. */
const KINDS = {
  'an inner scroll position': [
    () => '<div style="height: 40px; overflow: auto"><p style="height: 400px"></p></div>',
    inPage(() => void ($('#part div').scrollTop = 90)),
    () => $('#part div').scrollTop === 90,
  ],
  'open details': [
    (count) => `<details><summary>More</summary>${count}</details>`,
    async (tab) => (await tab.click('summary'), tab.until(() => $('details').open)),
    () => $('details').open,
  ],
  'typing with the focus': [
    () => '<input>',
    typeIn,
    () => document.activeElement.value === 'draft' && document.activeElement.selectionStart === 5,
  ],
  'typed text after leaving': [
    () => '<input>',
    async (tab) => (await typeIn(tab), tab.evaluate(() => $('input').blur())),
    () => $('input').value === 'draft',
  ],
  'a focused button': [
    (count) => `<button>Copy ${count}</button>`,
    inPage(() => $('button').focus()),
    () => document.activeElement === $('button'),
  ],
  'a selection': [
    (count) => `<p>Word ${count}</p>`,
    inPage(() => getSelection().setBaseAndExtent($('p').firstChild, 0, $('p').firstChild, 4)),
    () => String(getSelection()) === 'Word',
  ],
  'a playing video': [
    () => '<video src="/demo/clip.webm" muted loop height="60"></video>',
    inPage(() => $('video').play()),
    () => !$('video').paused,
  ],
  'a frame': [
    () => '<iframe srcdoc="Map"></iframe>',
    async (tab) => {
      await tab.until(() => frames[0].document.body?.textContent === 'Map');
      await tab.evaluate(() => void (frames[0].mark = 1));
    },
    () => frames[0].mark === 1,
  ],
  'a running transition': [
    (count) =>
      `<p style="transition: width 600s; width: ${count ? 90 : 10}px" title="${count}"></p>`,
    () => {},
    () => $('p').getAnimations().length === 1 && $('p').offsetWidth < 90,
  ],
  "a custom element's state": [
    (count) => `<click-count title="${count}"></click-count>`,
    inPage(() => $('click-count').click()),
    () => $('click-count').textContent === 'Clicks: 1',
  ],
  'a canvas': [
    () => '<canvas></canvas>',
    inPage(() => $('canvas').getContext('2d').fillRect(0, 0, 9, 9)),
    () => $('canvas').getContext('2d').getImageData(1, 1, 1, 1).data[3] === 255,
  ],
  'rows that are reordered': [
    (count) =>
      `<ul>${[...['abc', 'cba', 'bca'][count]].map((id) => `<li id="${id}"><input></li>`).join('')}</ul>`,
    typeIn,
    () => document.activeElement === $('li:last-child#a input') && $('#a input').value === 'draft',
  ],
  'a ticked box': [
    () => '<input type="checkbox">',
    async (tab) => (await tab.click('input'), tab.until(() => $('input').checked)),
    () => $('input').checked,
  ],
};

const COMPONENT = `<script type="module">
  customElements.define('click-count', class extends HTMLElement {
    clicks = 0;
    connectedCallback() { this.onclick = () => (this.textContent = 'Clicks: ' + ++this.clicks); }
  });
</script>`;

inBrowsers('a poll keeps', {}, (browser) => {
  for (const [kind, [markupAt, act, holds]] of Object.entries(KINDS)) {
    it(kind, async () => {
      let count = 0;
      const content = () => `<div id="part"><b>${count}</b>${markupAt(count)}</div>`;
      browser.site.route('/part', (_, response) =>
        response.writeHead(200, { 'content-type': 'text/html' }).end(content()),
      );
      const tab = await browser.open(`${MODULE}${COMPONENT}
        <visibility-timer poll="/part" interval="100ms">${content()}</visibility-timer>`);
      await act(tab);
      while (count < 2) await tab.until((count) => $('b').textContent === String(count), ++count);
      assert.equal(await tab.evaluate(holds), true);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    });
  }
});
