// The page script saves drawing, and never work. Each page does its work below the fold, with no input.

import { it } from 'node:test';
import { inBrowsers } from '../support/browsers/suite.js';
import { SPACE } from '../support/pages/control.js';
import { assertWorkDone } from '../support/pages/pace-table.js';
import { pageScript } from '../support/pages/page-script.js';

const below = (markup, work) => `${SPACE}${markup}<script>begin(async () => { ${work} })</script>`;

const FRAME = 'await new Promise(requestAnimationFrame)';

const IN_FRAMES = {
  'a poster that is painted a row a frame, and exported': below(
    '<canvas width="20" height="300"></canvas>',
    `for (let row = 0; row < 300; row++) { ${FRAME}; $('canvas').getContext('2d').fillRect(0, row, row % 20, 1) }
    done($('canvas').toDataURL())`,
  ),
  'small charts that are drawn one a frame': below(
    '<canvas width="4" height="4"></canvas>'.repeat(300),
    `for (const canvas of document.querySelectorAll('canvas')) { ${FRAME}; paint(canvas); count('charts') }
    done(counts.charts)`,
  ),
  'a list that gets a row a frame': below(
    '<ul></ul>',
    `while ($('ul').children.length < 300) { ${FRAME}; $('ul').append(document.createElement('li')) } done(300)`,
  ),
  'a loop that waits for a widget, and was started with a canvas': below(
    '<canvas></canvas>',
    `setTimeout(() => {
      loop('scene', () => paint($('canvas')));
      (function wait() { count('waits') < 300 ? requestAnimationFrame(wait) : done('ready') })();
    })`,
  ),
};

const IN_TIMERS = {
  'a quiz that counts down by tenths': below(
    '<p></p>',
    `let left = 60;
    const id = setInterval(() => {
      $('p').textContent = --left;
      if (!left) clearInterval(id), setTimeout(() => done($('p').textContent), 200);
    }, 100)`,
  ),
  'figures that count up in a chain that awaits': below(
    '<p></p>',
    `for (let at = 0; at <= 250; at++) { await new Promise((go) => setTimeout(go, 25)); $('p').textContent = at }
    done($('p').textContent)`,
  ),
  'chunks of work with a progress bar': below(
    '<progress max="500"></progress>',
    `(function chunk() {
      for (const end = performance.now() + 1; performance.now() < end; );
      ++$('progress').value < 500 ? setTimeout(chunk, 10) : done($('progress').value);
    })()`,
  ),
  'a queue of uploads that fills after the pump has come to rest': below(
    '<p></p>',
    `let isBusy, ticks = 0, sent = 0;
    setInterval(async () => {
      $('p').textContent = ++ticks;
      if (isBusy || ticks < 80) return;
      isBusy = true;
      await fetch('/favicon.ico');
      isBusy = false;
      if (++sent === 20) done(sent);
    }, 50)`,
  ),
  'a request whose time limit a late call sets': below(
    '<p></p>',
    `(function link() {
      if (($('p').textContent = count('links')) < 100) return setTimeout(link, 50);
      const from = performance.now();
      setTimeout(() => done(performance.now() - from > 450), 500);
      fetch('/favicon.ico');
    })()`,
  ),
};

inBrowsers('beside the same page with no script', {}, (browser) => {
  it('work in frames gets done', () => assertWorkDone(browser, pageScript(), IN_FRAMES));
  it('work in timers gets done', () => assertWorkDone(browser, pageScript(), IN_TIMERS));
});
