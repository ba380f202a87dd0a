import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ABSENCES, SPACE } from '../support/pages/control.js';
import { wrap } from '../support/fakes/embeds.js';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';

const script = (name) => `<script type="module" src="/dist/visibility-${name}.js"></script>`;

const PLAY = `<button onclick="document.querySelectorAll('video').forEach((each) => each.play())">Play</button>`;
const video = (attributes = '') =>
  `<video src="/demo/clip.webm" loop height="60" ${attributes}></video>`;

const untilPlaying = (tab, wanted) =>
  tab.until(
    (wanted) =>
      [...document.querySelectorAll('video')].map(({ paused }) => +!paused).join('') === wanted,
    wanted,
  );

inBrowsers('in a gate', {}, ({ open }) => {
  const gate = (content) =>
    `${PLAY}<visibility-gate id="it" watch="viewport"><div>${content}</div></visibility-gate>${SPACE}`;

  for (const [name, scripts] of Object.entries({
    'one script': MODULE,
    'a script each': script('video') + script('gate'),
  })) {
    it(`a wrapper's players pause only while it hides them, with ${name}`, async () => {
      const tab = await open(scripts + gate(wrap(video()) + wrap(video(), 'resume="manual"')));
      await tab.click('button');
      await tab.until(() => [...document.querySelectorAll('video')].every((v) => v.currentTime));
      await ABSENCES['scrolling away'](tab, () => untilPlaying(tab, '11'));
      await ABSENCES.idleness(tab, () => untilPlaying(tab, '00'));
      await untilPlaying(tab, '10');
    });
  }

  it("a muted loop rests, but sound and a wrapper's muted loop play on", async () => {
    const tab = await open(MODULE + gate(video('muted') + video() + wrap(video('muted'))));
    await tab.click('button');
    await tab.until(() => [...document.querySelectorAll('video')].every((v) => v.currentTime));
    await ABSENCES['scrolling away'](tab, () => untilPlaying(tab, '011'));
    await untilPlaying(tab, '111');
    await ABSENCES['a tab switch'](tab, () => untilPlaying(tab, '010'));
    await untilPlaying(tab, '111');
    assert.deepEqual((await tab.seen()).errors, []);
  });
});
