import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ABSENCES, PLACEHOLDER, sameAsDiv, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

/** A component whose shadow tree `$` searches too. */
const component = (shadow, content) => `
  <div id="host"><template shadowrootmode="open">${shadow}</template>${content}</div>${SPACE}
  <script>
    $ = (selector) => document.querySelector(selector) ?? host.shadowRoot.querySelector(selector);
  </script>`;

const CONTENT = `<style>
    @keyframes turn { to { rotate: 1turn } }
    #spinner { animation: turn 1s infinite } .eased { transition: all 60s }
  </style>
  <div class="eased"><button class="eased">Eased</button></div>
  <iframe srcdoc="Map"></iframe><p id="spinner">*</p>`;

const gateRoundSlot = (placeholder) =>
  component(
    `<style>div > [slot] { display: none }</style>
    <visibility-gate id="it" watch="viewport"><slot></slot>${placeholder}</visibility-gate>`,
    CONTENT,
  );

inBrowsers('with web components', { folders: ['demo'] }, (browser) => {
  for (const placeholder of ['', PLACEHOLDER]) {
    it(`a gate round a slot with ${placeholder ? 'a' : 'no'} placeholder starts no transition, and keeps a frame's size`, async () => {
      const look = () => [frames[0].innerWidth, document.getAnimations().length];
      const looks = await sameAsDiv(browser, gateRoundSlot(placeholder), async (tab) => {
        const looks = [];
        for (const goAway of [ABSENCES['scrolling away'], ABSENCES.idleness]) {
          await goAway(tab, async () => looks.push(await tab.evaluate(() => frames[0].innerWidth)));
          looks.push(await tab.evaluate(look));
        }
        await ABSENCES['a tab switch'](tab);
        return [...looks, await tab.evaluate(look)];
      });
      assert.deepEqual(looks.at(-1), [300, 1]);
    });
  }

  it('a gate round a slot hides the content at once, and stops its animations', async () => {
    const tab = await browser.open(MODULE + gateRoundSlot(''));
    await tab.untilState('visible');
    await tab.evaluate(() => void (window.spin = $('#spinner').getAnimations()[0]));
    const look = () => [getComputedStyle($('button')).visibility, window.spin.playbackRate];
    await ABSENCES.idleness(tab, async () =>
      assert.deepEqual(await tab.evaluate(look), ['hidden', 0]),
    );
    assert.deepEqual(await tab.evaluate(look), ['visible', 1]);
  });

  it("a gate with no box hides a component's field that has a transition, and gives the focus back", async () => {
    const field = component('<input style="transition: visibility 60s">', '');
    const tab = await browser.open(
      `${MODULE}<visibility-gate id="it" style="display: contents">${field}</visibility-gate>`,
    );
    await tab.untilState('visible');
    await tab.evaluate(() => $('input').focus());
    const visibility = () => getComputedStyle($('input')).visibility;
    await ABSENCES.idleness(tab, async () =>
      assert.equal(await tab.evaluate(visibility), 'hidden'),
    );
    const look = () => [$('#host').shadowRoot.activeElement?.localName, $('input').getAnimations()];
    assert.deepEqual(await tab.evaluate(look), ['input', []]);
  });

  it('a video wrapper round a slot plays the video only while it is seen', async () => {
    const tab = await browser.open(
      MODULE +
        component(
          '<visibility-video id="it" autoplay watch="viewport"><slot></slot></visibility-video>',
          '<video src="/demo/clip.webm" muted loop></video>',
        ),
    );
    const untilPaused = (paused) => tab.until((paused) => $('video').paused === paused, paused);
    for (const goAway of [ABSENCES['a tab switch'], ABSENCES['scrolling away']]) {
      await untilPaused(false);
      await goAway(tab, () => untilPaused(true));
    }
    await untilPaused(false);
  });
});
