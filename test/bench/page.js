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
