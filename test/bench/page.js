// What the page script saves on a landing page, and what it costs pages that have nothing to rest.

import { THROTTLE } from '../support/pages/canvas-loop.js';
import { SPACE } from '../support/pages/control.js';
import { pageScript, scrollAway } from '../support/pages/page-script.js';
import { MODULE } from '../support/servers/site.js';
import { LANDING } from '../integration/wrapped/landing.js';
import { cpuRate, settle } from './cpu.js';

const withAndWithout = (markup, attributes) => ({
  blank: '',
  'no script': markup,
  'the page script': pageScript(attributes) + markup,
});

const STILL = '<section><h2>Title</h2><p>Text with <a href="#">a link</a></p></section>'.repeat(
  5000,
);

const LOOPS_AMONG_ROOTS = `${MODULE}${'<span></span>'.repeat(2000)}${SPACE}
  ${'<visibility-gate watch="viewport"><canvas></canvas></visibility-gate>'.repeat(20)}<script>
    for (const host of document.querySelectorAll('span')) host.attachShadow({ mode: 'open' }).innerHTML = '<b>.</b>';
    for (const canvas of document.querySelectorAll('canvas')) {
      (function draw(time) {
        requestAnimationFrame(draw);
        canvas.getContext('2d').clearRect(0, 0, 300, 150);
        canvas.getContext('2d').fillRect(time % 300, 0, 9, 9);
      })(0);
    }
  </script>`;

/** Pages that are dear to watch, each by its size. They have little or nothing that could rest. */
export const LARGE_PAGES = {
  'rows whose fade-in has ended': [
    5000,
    (rows) =>
      `<style>@keyframes in { from { opacity: 0 } } p { animation: in 0.1s both }</style>${'<p>Row</p>'.repeat(rows)}`,
  ],
  'rows, each with an interval of 500 ms': [
    500,
    (rows) => `${'<p>0</p>'.repeat(rows)}<script>
      for (const row of document.querySelectorAll('p')) setInterval(() => row.firstChild.data++, 500)</script>`,
  ],
  'nodes in a box below that is updated': [
    50_000,
    (nodes) => `${SPACE}<div>${'<p><b>.</b></p>'.repeat(nodes / 2)}</div>
      <script>{ const box = document.body.lastElementChild.previousElementSibling; setInterval(() => (box.dataset.at = Date.now()), 100) }</script>`,
  ],
  'shadow roots, a tenth with a paused animation': [
    5000,
    (
      roots,
    ) => `${'<p></p>'.repeat(roots)}<script>document.querySelectorAll('p').forEach((host, at) => {
      host.attachShadow({ mode: 'open' }).innerHTML = '<b>.</b>';
      if (at % 10 === 0) host.shadowRoot.firstChild.animate({ opacity: 0 }, { duration: 900, iterations: Infinity }).pause();
    })</script>`,
  ],
  'timers of 50 ms that draw nothing': [
    500,
    (timers) => `<script>for (let at = 0; at < ${timers}; at++) setInterval(() => {}, 50)</script>`,
  ],
};

/** The main thread's milliseconds and the layouts, each a second, once the page has settled. */
export async function mainThreadCost(site, open, markup) {
  const tab = await open(site.page(markup));
  for (let waits = 0; waits < 3; waits++) await settle();
  const before = await tab.page.metrics();
  for (let waits = 0; waits < 2; waits++) await settle();
  const after = await tab.page.metrics();
  await tab.page.close();
  const rateOf = (name) => (after[name] - before[name]) / (after.Timestamp - before.Timestamp);
  return { busy: rateOf('TaskDuration') * 1000, layouts: rateOf('LayoutCount') };
}

/** Each has its pages, and how the user leaves them. */
export const WHOLE_PAGES = {
  'A landing page, offscreen': [withAndWithout(LANDING + SPACE), scrollAway],
  'A landing page, idle': [withAndWithout(LANDING + SPACE, 'data-idle-after="2s"')],
  'A still page of 20,000 elements': [withAndWithout(STILL)],
  '20 loops in closed gates, among 2,000 shadow roots': [
    { ...withAndWithout(LOOPS_AMONG_ROOTS), 'the throttle': THROTTLE + LOOPS_AMONG_ROOTS },
  ],
};

export async function wholePageCost(site, open, markup, leave) {
  const tab = await open(site.page(markup));
  await leave?.(tab);
  for (let waits = 0; waits < 2; waits++) await settle();
  const cpu = await cpuRate(tab, 5000);
  await tab.assertNoErrors();
  await tab.page.close();
  return cpu;
}
