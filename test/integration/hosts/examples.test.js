// The manual's examples for Astro, and for React with a chart.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { SPACE } from '../../support/pages/control.js';
import { snippet } from '../../support/snippets.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { buildAstro } from './astro.js';
import { hydratingPage } from './bundle.js';

const astroPage = (body) =>
  `---\nimport Layout from '../Layout.astro';\n---\n<Layout>${body}</Layout>`;

const astro = buildAstro('example', {
  'Layout.astro': snippet('astro'),
  'pages/first.astro': astroPage('<a href="/second/">Next</a>'),
  'pages/second.astro': astroPage('<h1>Second</h1>'),
});

const LIVE_CHART = `import Chart from 'chart.js/auto';
  import { useEffect as useChartEffect } from 'react';
  function LiveChart({ data }) {
    const canvas = useRef(null);
    useChartEffect(() => {
      window.chart = new Chart(canvas.current, { type: 'bar', data: { labels: data, datasets: [{ data }] } });
      return () => window.chart.destroy();
    }, [data]);
    return <canvas ref={canvas} />;
  }`;

inBrowsers("the manual's example", { only: AUTOMATED, folders: [astro] }, (browser) => {
  it("for Astro hears each page's first tick, also after the router's swap", async () => {
    const helpers = readFileSync('test/support/pages/page-helpers.js', 'utf8');
    const prepare = (page) => page.evaluateOnNewDocument(helpers);
    const tab = await browser.visit(`${browser.site.origin}/first/`, { prepare });
    await tab.until(() => /\d:\d\d/.test($('#clock').textContent));
    await tab.click('a');
    await tab.until(() => $('h1') && /\d:\d\d/.test($('#clock').textContent));
    const { ticks, errors } = await tab.seen();
    assert.deepEqual([ticks.filter(({ reason }) => reason === 'start').length, errors], [2, []]);
    await tab.hide();
    await tab.untilState('hidden');
  });

  it('for React polls JSON and draws its chart only while they are looked at', async () => {
    let total = 0;
    browser.site.route('/api/sales', (_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(`[${++total}]`),
    );
    const source = snippet('sales')
      .replace(/import \{ LiveChart.*/, LIVE_CHART)
      .replace('10s', '200ms');
    const tab = await browser.open(hydratingPage(browser.site, source, '<Sales />', 19) + SPACE);
    const untilDrawn = () =>
      tab.until((least) => window.chart?.data.datasets[0].data[0] > least, total);
    await untilDrawn();
    await tab.evaluate(() => scrollTo(0, 1e4));
    await tab.until(() => !$('canvas') && $('[poll]').state === 'offscreen' && !$('[busy]'));
    const asked = total;
    await tab.watch(700);
    assert.equal(total, asked);
    await tab.evaluate(() => scrollTo(0, 0));
    await untilDrawn();
    await tab.hide();
    await tab.until(() => !$('canvas'));
    await tab.assertNoErrors();
  });
});
