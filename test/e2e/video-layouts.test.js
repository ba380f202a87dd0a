import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SPACE } from '../support/pages/control.js';
import { wrap } from '../support/fakes/embeds.js';
import { MODULE } from '../support/servers/site.js';
import { snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/browsers/suite.js';

const VIDEO =
  '<video src="/demo/clip.webm" muted loop style="display: block; height: 100vh"></video>';
const PAGE = `${MODULE}<body style="margin: 0">`;

/** Scrolls by viewport heights, and waits until just the players with these indexes play. */
async function expectAt(tab, screens, ...playing) {
  await tab.evaluate((screens) => scrollTo(0, screens * innerHeight), screens);
  await tab.frames();
  await untilPlaying(tab, ...playing);
}

const untilPlaying = (tab, ...playing) =>
  tab.until(
    (wanted) =>
      [...document.querySelectorAll('video, audio')]
        .flatMap(({ paused }, index) => (paused ? [] : index))
        .join() === wanted,
    playing.join(),
  );

const command = (tab, index, name) =>
  tab.evaluate((index, name) => document.querySelectorAll('video')[index][name](), index, name);

inBrowsers('players in a layout', { folders: ['demo'] }, ({ open }) => {
  it('each follow their own place, and one with no box follows the wrapper', async () => {
    const audio = '<audio src="/demo/clip.webm" muted loop></audio>';
    const tab = await open(`${PAGE}<button onclick="$('audio').play()">Play</button>
      ${wrap(VIDEO.repeat(4) + audio, 'watch="viewport" autoplay')}${SPACE}`);
    await tab.click('button');
    await expectAt(tab, 0, 0, 4);
    await expectAt(tab, 2.5, 2, 3, 4);
    await tab.hide();
    await untilPlaying(tab);
    await tab.show();
    await untilPlaying(tab, 2, 3, 4);
    await expectAt(tab, 5);
  });

  it("let the page's own play() at load resolve", async () => {
    const tab = await open(`<script src="/dist/visibility-elements.iife.js"></script>
      ${wrap(VIDEO, 'watch="viewport"')}
      <script>var outcome; $('video').play().then(() => (outcome = 'played'), ({ name }) => (outcome = name))</script>`);
    assert.equal(await tab.until(() => window.outcome), 'played');
  });

  it('in a group, do not interrupt the one that the user started', async () => {
    const tab = await open(PAGE + wrap(VIDEO, 'watch="viewport" group="a"').repeat(2) + SPACE);
    await command(tab, 0, 'play');
    await expectAt(tab, 1.1);
    await command(tab, 1, 'play');
    await expectAt(tab, 0.99, 1);
    await tab.hide();
    await tab.show();
    await untilPlaying(tab, 1);
    await expectAt(tab, 0.5, 1);
    await command(tab, 0, 'play');
    await untilPlaying(tab, 0);
  });

  it('in a scrolling box, the one most in view starts, and makes its wrapper visible', async () => {
    // With more than five videos, a busy Firefox may never finish loading the page.
    const videos = `${VIDEO.replace('100vh', '100px').repeat(3)}<div style="height: 600px"></div>`;
    const tab = await open(`${PAGE}<div style="height: 150px; overflow: auto">
      ${wrap(videos, 'group="a" autoplay viewport-threshold="25%"')}</div>
      <script>$('div').scrollTop = 60</script>`);
    await untilPlaying(tab, 1);
    await tab.untilState('visible');
  });

  it('in a carousel, only the one on the shown slide plays', async () => {
    const slides = [0, 1, 2]
      .map((index) => `<div ${index ? 'hidden' : ''}>${VIDEO}</div>`)
      .join('');
    const tab = await open(PAGE + wrap(slides, 'autoplay watch="viewport"'));
    const showSlide = (shown) =>
      tab.evaluate((shown) => {
        [...$('[state]').children].forEach((slide, index) => (slide.hidden = index !== shown));
      }, shown);
    await expectAt(tab, 0, 0);
    await showSlide(1);
    await untilPlaying(tab, 1);
    await tab.hide();
    await showSlide(0);
    // WebKit resumes a muted video by itself, so only a script's calls are counted.
    await tab.evaluate(() => {
      const closed = document.querySelectorAll('video')[1];
      closed.play = () => seen.results.push('play');
    });
    await tab.show();
    await untilPlaying(tab, 0);
    await tab.frames();
    assert.deepEqual((await tab.seen()).results, []);
  });

  it('in the fading slider of the manual, only the one on the shown slide plays', async () => {
    const slides = ['active', '']
      .map((name) => `<div class="slide ${name}">${VIDEO}</div>`)
      .join('');
    const style = `<style>.slide { position: absolute; top: 0; opacity: 0 } .active { opacity: 1 }
      video { height: 100px } ${snippet('fading')}</style>`;
    const tab = await open(
      PAGE + style + wrap(slides.replace(/style=".*?"/g, ''), 'autoplay watch="viewport"'),
    );
    await expectAt(tab, 0, 0);
    await tab.evaluate(() =>
      document.querySelectorAll('.slide').forEach(({ classList }) => classList.toggle('active')),
    );
    await untilPlaying(tab, 1);
  });

  it('audio pauses when its dialog closes, but not when it loses its controls', async () => {
    const audio = '<audio src="/demo/clip.webm" controls loop></audio>';
    const play = "document.querySelectorAll('audio').forEach((each) => each.play())";
    const tab = await open(`${PAGE}<button onclick="${play}">Play</button>
      ${wrap(`<p>Listen</p>${audio}<dialog open>${audio}</dialog>`, 'watch="viewport"')}`);
    await tab.click('button');
    await expectAt(tab, 0, 0, 1);
    await tab.evaluate(() => {
      $('audio').controls = false;
      $('dialog').close();
    });
    await expectAt(tab, 0, 0);
    await tab.evaluate(() => $('dialog').show());
    await untilPlaying(tab, 0, 1);
  });

  it("a lone one that never had a box, as a canvas's source, follows the wrapper", async () => {
    const source = '<video src="/demo/clip.webm" muted loop hidden></video><canvas></canvas>';
    const tab = await open(PAGE + wrap(source, 'autoplay watch="viewport"') + SPACE);
    await expectAt(tab, 0, 0);
    await expectAt(tab, 2);
  });

  it('the hero background plays until its section is gone', async () => {
    const tab = await open(PAGE + snippet('hero') + SPACE);
    await expectAt(tab, 0, 0);
    await expectAt(tab, 0.9, 0);
    await expectAt(tab, 1.1);
    await expectAt(tab, 0.9, 0);
  });

  it("the feed plays the one video that is half in view, and keeps the user's pause", async () => {
    const style = '<style>video { display: block; width: 200px; height: 80vh }</style>';
    const tab = await open(PAGE + style + snippet('feed') + SPACE);
    await expectAt(tab, 0, 0);
    await expectAt(tab, 0.3, 0);
    await expectAt(tab, 0.8, 1);
    await expectAt(tab, 0, 0);
    await expectAt(tab, 0.3, 0);
    await command(tab, 0, 'pause');
    await tab.hide();
    await tab.show();
    await tab.watch(300);
    await untilPlaying(tab);
    await expectAt(tab, 1.6, 2);
  });
});

inBrowsers('the docs', { only: ['chromium'], folders: ['demo'] }, ({ open }) => {
  it('a video that may not play with sound falls back to muted', async () => {
    const tab = await open(MODULE + snippet('muted'));
    await tab.until(() => $('video').currentTime && $('video').muted && !$('[blocked]'));
    await tab.hide();
    await untilPlaying(tab);
    assert.equal((await tab.seen()).blocked, 1);
  });
});
