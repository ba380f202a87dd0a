// Opens pages for the measurements.

/** Isolation makes `performance.now()` precise. */
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const LIT = ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'];

const imports = Object.fromEntries(
  LIT.flatMap((name) => [
    [name, `/node_modules/${name}/${name === 'lit' ? 'index' : name.split('/').at(-1)}.js`],
    [`${name}/`, `/node_modules/${name}/`],
  ]),
);

const MARKUP = `
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module">
    import * as probes from '/test/bench/probes.js';
    import { CONTENDERS } from '/test/bench/contenders.js';
    Object.assign(window, probes, { CONTENDERS });
  </script>
  <main></main>`;

/** Returns a function that runs a measurement in a new tab, and closes the tab. */
export function createLab(site, browser) {
  const url = site.page(MARKUP, ISOLATED);
  return async (measure, ...args) => {
    const tab = await browser.visit(url);
    await tab.until(() => 'CONTENDERS' in window);
    const result = await measure(tab, ...args);
    await tab.assertNoErrors();
    await browser.closeTabs();
    return result;
  };
}

/** Collects garbage, then returns the bytes in use by scripts and the DOM. Chromium only. */
export async function bytesInUse(tab) {
  const session = await tab.page.createCDPSession();
  // What the DOM holds is let go only by a later pass.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize + embedderHeapUsedSize;
}
