// What the throttle saves on loops in a closed gate, and what it costs a loop outside.

import { THROTTLE } from '../support/pages/canvas-loop.js';
import { SPACE } from '../support/pages/control.js';
import { pageScript } from '../support/pages/page-script.js';
import { MODULE } from '../support/servers/site.js';
import { cpuRate, settle } from './cpu.js';
import { ISOLATED } from './lab.js';

const offscreen = (content, attributes = '') =>
  `${MODULE}${SPACE}<visibility-gate mode="pause" watch="viewport" ${attributes}>${content}</visibility-gate>`;

export const THROTTLED_PAGES = {
  'no throttle': (content) => offscreen(content),
  '250ms': (content) => THROTTLE + offscreen(content),
  '1h': (content) => THROTTLE + offscreen(content, 'frame-interval="1h"'),
};

export async function drawingCost(site, open, markup) {
  const tab = await open(site.page(markup));
  if (markup) await tab.until(() => window.drawn > 5);
  for (let waits = 0; waits < 2; waits++) await settle();
  const cpu = await cpuRate(tab);
  await tab.assertNoErrors();
  await tab.page.close();
  return cpu;
}

export const HEAVY_LOOPS = {
  '20,000 rectangles': `<canvas width="200" height="100"></canvas><script>
    var pen = $('canvas').getContext('2d');
    function draw() {
      pen.clearRect(0, 0, 200, 100);
      for (let index = 0; index < 20000; index++) pen.fillRect(index % 200, index / 200, 1, 1);
    }
  </script>`,
  '2,000 styles': `${'<i>.</i>'.repeat(2000)}<script>
    var dots = [...document.querySelectorAll('i')];
    function draw(frame) {
      for (const dot of dots) dot.style.opacity = (frame % 100) / 100;
    }
  </script>`,
};

export const BESIDE = {
  'no throttle': (loop) => MODULE + loop,
  'no gate closed': (loop) => THROTTLE + MODULE + loop,
  // Chromium changes styles more slowly in a document that has ever had an observer of attributes.
  'no throttle, a gate closed': (loop) => loop + offscreen('Text'),
  'a gate closed': (loop) => THROTTLE + loop + offscreen('Text'),
  'the page script': (loop) => pageScript() + loop,
};

/** Runs in a page that has a frame for each case. Returns the time that each took, in ms a frame. */
async function timeFrames(count) {
  const timeOne = (view) =>
    new Promise((resolve) => {
      const times = [];
      let start;
      (function request() {
        // These two come before the loop's callback, and after whatever the throttle does for it.
        view.nativeFrame(() => (start = performance.now()));
        view.requestAnimationFrame(() => {
          view.draw(times.length);
          if (times.length < count) request();
          else resolve(times);
        });
        view.nativeFrame(() => times.push(performance.now() - start));
      })();
    });
  return Promise.all(Array.from(window, timeOne));
}

/** A stretch of this many frames holds one that is watched. */
const STRETCH = 61;

/**
 * The cases run side by side in one page, as two pages differ by more than the throttle costs.
 * Each takes each place in turn. Returns the mean frame of each stretch, for each case.
 */
export async function heavyLoopTimes(site, open, loop) {
  const native = '<script>var nativeFrame = requestAnimationFrame.bind(window)</script>';
  const frames = Object.values(BESIDE).map(
    (page) => `<iframe width="140" src="${site.page(native + page(loop), ISOLATED)}"></iframe>`,
  );
  const results = frames.map(() => []);
  for (const shift of frames.keys()) {
    const order = frames.map((_, place) => (place + shift) % frames.length);
    const tab = await open(site.page(order.map((index) => frames[index]).join(''), ISOLATED));
    await settle();
    for (const [place, times] of (await tab.evaluate(timeFrames, STRETCH * 6)).entries()) {
      for (let from = STRETCH; from + STRETCH <= times.length; from += STRETCH) {
        const stretch = times.slice(from, from + STRETCH);
        results[order[place]].push(stretch.reduce((sum, time) => sum + time) / STRETCH);
      }
    }
    await tab.page.close();
  }
  return results;
}
