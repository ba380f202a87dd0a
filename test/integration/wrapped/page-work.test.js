// The page script beside packages that do work, or that drive many animations from one loop.

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { SPACE } from '../../support/pages/control.js';
import { assertPacesKept, assertWorkDone } from '../../support/pages/pace-table.js';
import { COUNTERS, pageScript, untilPaces } from '../../support/pages/page-script.js';
import { serveBundle } from './bundle.js';

/* global gsap, counts */

const NPM = '/test/integration/wrapped/node_modules';
const script = (path) => `<script src="${NPM}/${path}"></script>`;

/** One page of many thin lines. pdf.js finds the objects without a table of them. */
function heavyPdf(lines) {
  const strokes = Array.from(
    { length: lines },
    (_, at) => `${at % 97} ${at % 89} m ${at % 83} ${at % 79} l S`,
  ).join('\n');
  return `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 100 100]/Contents 4 0 R>> endobj
4 0 obj <</Length ${strokes.length}>> stream\n${strokes}\nendstream endobj
trailer <</Root 1 0 R>>`;
}

const TWEEN = `${SPACE}<p id="far">+</p>${script('gsap/dist/gsap.min.js')}<script>
  gsap.to('#far', { rotation: 360, repeat: -1, ease: 'none', onUpdate: () => count('tween') })</script>`;

inBrowsers('with the page script', { only: AUTOMATED }, (browser) => {
  it('pdf.js draws a heavy page below the fold', () =>
    assertWorkDone(browser, pageScript(), {
      // It draws for 15 ms a frame by the clock. This clock makes that a few lines, on any machine.
      'pdf.js': `${SPACE}<canvas width="100" height="100"></canvas><script type="module">
        import * as pdfjs from '${NPM}/pdfjs-dist/legacy/build/pdf.min.mjs';
        pdfjs.GlobalWorkerOptions.workerSrc = '${NPM}/pdfjs-dist/legacy/build/pdf.worker.min.mjs';
        const loaded = pdfjs.getDocument('${browser.site.file('/heavy.pdf', 'application/pdf', heavyPdf(3000))}').promise;
        begin(async () => {
          const page = await (await loaded).getPage(1);
          let now = Date.now();
          Date.now = () => (now += 8);
          await page.render({ canvasContext: $('canvas').getContext('2d'), viewport: page.getViewport({ scale: 1 }) }).promise;
          done($('canvas').toDataURL());
        });
      </script>`,
    }));

  it('Prism highlights each block, jsQR reads a code, and React counts, below the fold', () =>
    assertWorkDone(browser, pageScript(), {
      Prism: `${SPACE}<progress max="600"></progress>${'<pre><code class="language-js">let a = 1</code></pre>'.repeat(600)}
        <script src="${NPM}/prismjs/prism.js" data-manual></script><script>
        begin(function next() {
          Prism.highlightElement(document.querySelectorAll('code')[$('progress').value++]);
          $('progress').value < 600 ? setTimeout(next, 8) : done(document.querySelectorAll('.token').length);
        })</script>`,
      jsQR: `${SPACE}<canvas width="58" height="58"></canvas>${script('jsqr/dist/jsQR.js')}${script('qrcode-generator/qrcode.js')}<script>
        const code = qrcode(1, 'L'), pen = $('canvas').getContext('2d');
        code.addData('Hello'), code.make();
        begin(() => loop('scans', (count) => {
          pen.fillStyle = 'white', paint($('canvas'));
          // The code is held before the camera for a few frames.
          if (count > 280 && count < 284) pen.translate(8, 8), code.renderTo2dContext(pen, 2), pen.resetTransform();
          const found = jsQR(pen.getImageData(0, 0, 58, 58).data, 58, 58);
          if (found) done(found.data);
        }))</script>`,
      React: `${SPACE}<div id="app"></div>${serveBundle(
        browser.site,
        `import { useEffect, useState } from 'react';
        import { createRoot } from 'react-dom/client';
        function Counter() {
          const [at, setAt] = useState(0);
          useEffect(() => void setInterval(() => setAt((at) => Math.min(at + 1, 100)), 50), []);
          useEffect(() => void (at === 100 && done($('#app').textContent)));
          return at;
        }
        begin(() => createRoot($('#app')).render(<Counter />));`,
      )}`,
    }));

  it('an interval that draws nothing is left alone beside a React counter that rests', async () => {
    const tab = await browser.open(
      `${COUNTERS}${pageScript()}${SPACE}<div id="app"></div>${serveBundle(
        browser.site,
        `import { createRoot } from 'react-dom/client';
      const root = createRoot($('#app'));
      setInterval(() => root.render(count('counter')), 50);
      setInterval(count, 50, 'silent');`,
      )}`,
    );
    await untilPaces(tab, { counter: 'batched', silent: 'every tick' });
  });

  it('GSAP moves a plain object at full speed while a canvas on screen shows it', () =>
    assertPacesKept(
      browser,
      pageScript(),
      {
        object: `<canvas></canvas>${TWEEN}<script>loop('show', () => paint($('canvas')));
          gsap.to({ x: 0 }, { x: 9, repeat: -1, onUpdate: () => count('it') })</script>`,
      },
      TWEEN.replace("'tween'", "'it'"),
    ));

  it("Lenis on GSAP's resting ticker does not jump when the wheel turns", async () => {
    const tab =
      await browser.open(`${COUNTERS}${pageScript()}${TWEEN}${script('lenis/dist/lenis.min.js')}<script>
      var lenis = new Lenis(), steps = [], tickedAt;
      gsap.ticker.lagSmoothing(0);
      gsap.ticker.add((time) => { lenis.raf(time * 1000); if (scrollY) steps.push([scrollY, Date.now() - wheelAt]) });
      var wheelAt; document.addEventListener('wheel', () => (wheelAt = Date.now()), true)</script>`);
    await tab.moveMouse(50, 50);
    await tab.evaluate(async () =>
      (await import('/dist/page/index.js')).configurePage({ idleAfter: '100ms' }),
    );
    await untilPaces(tab, { tween: 'four a second' });
    await tab.scroll(300);
    const [moved, elapsed] = await tab.until(() => window.steps[0]);
    // Lenis goes 1 - e^(-6t) of the way. Its clock must have begun at the wheel, and not at the frame before.
    assert.ok(
      moved <= 300 * (1 - Math.exp(-0.006 * (elapsed + 20))),
      `${moved} px after ${elapsed} ms`,
    );
  });

  it('a toast is faded in by the ticker of a resting canvas', async () => {
    const tab =
      await browser.open(`${COUNTERS}${pageScript()}<p style="opacity: 0">Saved</p>${SPACE}<canvas></canvas>
      ${script('gsap/dist/gsap.min.js')}<script>gsap.ticker.add(() => (paint($('canvas')), count('scene')))</script>`);
    await untilPaces(tab, { scene: 'ten a second' });
    await tab.evaluate(
      () => void gsap.to('p', { opacity: 1, duration: 60, onUpdate: () => window.count('toast') }),
    );
    await untilPaces(tab, { toast: 'every frame' });
    assert.ok(await tab.evaluate(() => $('p').style.opacity > 0 && counts.toast > 0));
  });
});
