import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import {
  CHECK,
  clickInPanel,
  IMAGES,
  panelMessage,
  panelTexts,
  SPIN,
} from '../support/pages/check.js';
import { SPACE } from '../support/pages/control.js';
import { pageScript } from '../support/pages/page-script.js';
import { waitFor } from '../support/wait.js';

const MARKUP = '<img src=x onerror=alert(1)>';

const PAGE = `<meta name="viewport" content="width=device-width">${SPIN}<p id="top" class="spin">+</p>${SPACE}
  <h2>${MARKUP.replace('<', '&lt;')}</h2><p id="far" class="spin">+</p><img alt="Our logo" src="${IMAGES}/moving.gif">`;

const TEXTS = [
  '3 things move on this page. 2 rest when unseen. 1 keeps running.',
  'Animated image “Our logo”',
  'Animation near the top',
  `Animation below “${MARKUP}”`,
];

const spins = (id, rate) => $(id).getAnimations()[0].playbackRate === rate;

const untilTexts = (tab, texts) =>
  waitFor(async () => String(await tab.evaluate(panelTexts)) === String(texts)).catch(async () =>
    assert.deepEqual(await tab.evaluate(panelTexts), texts),
  );

inBrowsers("the check's panel", { only: AUTOMATED }, (browser) => {
  it('lists what moves by names that stay text, shows each, and changes no layout', async () => {
    const tab = await browser.open(pageScript() + PAGE);
    const layout = () => [
      document.documentElement.scrollHeight,
      ...[...document.querySelectorAll('body, h2, img')].map(
        (each) => each.offsetTop + ' ' + each.offsetWidth,
      ),
    ];
    const before = await tab.evaluate(layout);
    await tab.page.addScriptTag({ url: '/dist/visibility-check.js' });
    await untilTexts(tab, TEXTS);
    assert.deepEqual(await tab.evaluate(layout), before);
    assert.equal(
      await tab.evaluate(() => $('visibility-check').shadowRoot.querySelector('img')),
      null,
    );

    await clickInPanel(tab, 'Animation below');
    await tab.until(spins, '#far', 1);
    await clickInPanel(tab, 'Try as if');
    await tab.until(spins, '#far', 0);
    await tab.hide();
    await tab.show();
    await clickInPanel(tab, 'Close');
    await tab.until(spins, '#far', 1);
    assert.equal(await tab.evaluate(() => $('visibility-check')), null);
    await tab.assertNoErrors();
  });

  it('keeps a thing moving by keyboard, gives the line to paste, and undoes that', async () => {
    const tab = await browser.open(pageScript('data-except="[lang=\'a,b\']"') + CHECK + PAGE);
    await untilTexts(tab, TEXTS);
    await waitFor(async () => {
      await tab.press('Tab');
      return tab.evaluate(() =>
        $('visibility-check').shadowRoot.activeElement?.ariaLabel?.startsWith(
          'Keep moving: Animation below',
        ),
      );
    });
    await tab.until(spins, '#far', 0);
    await tab.press('Enter');
    await tab.until(spins, '#far', 1);
    assert.match(await tab.evaluate(panelMessage), /data-except="\[lang='a,b'\], #far"$/);
    await tab.press('Enter');
    await tab.until(spins, '#far', 0);
    await tab.press('Escape');
    await tab.until(() => !$('visibility-check'));
  });

  it("has the host store a choice, changes nothing if that fails, and takes the host's words", async () => {
    const tab = await browser.open(`${pageScript()}${CHECK}${PAGE}<script>var kept = [];
      VisibilityCheck.openCheck({ words: { keep: 'Behalten' }, async onKeep(...choice) { if (kept.push(choice) < 2) throw new Error('<b>Offline') } })</script>`);
    await tab.until(spins, '#far', 0);
    await clickInPanel(tab, 'Behalten: Animation below');
    assert.equal(await tab.until(panelMessage), 'That was not saved: <b>Offline');
    assert.ok(await tab.evaluate(spins, '#far', 0));
    await clickInPanel(tab, 'Behalten: Animation below');
    await tab.until(spins, '#far', 1);
    assert.deepEqual(
      await tab.evaluate(() => [
        window.kept[1],
        document.querySelectorAll('visibility-check').length,
      ]),
      [['#far', true], 1],
    );
  });

  it('needs no exception in a strict Content-Security-Policy', async () => {
    const policy = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const tab = await browser.visit(
      browser.site.page(`${pageScript()}${CHECK}<marquee>News</marquee>`, policy),
    );
    await untilTexts(tab, [
      '1 thing moves on this page. 1 rests when unseen.',
      'Animation near the top',
    ]);
    const position = () =>
      getComputedStyle($('visibility-check').shadowRoot.querySelector('.panel')).position;
    assert.equal(await tab.evaluate(position), 'fixed');
    await tab.assertNoErrors();
  });

  it('leaves out what the page has just removed', async () => {
    const tab = await browser.open(
      `${pageScript()}${CHECK}${SPIN}<p id="top" class="spin">+</p>${SPACE}<div><p id="far" class="spin">+</p></div>`,
    );
    await tab.until(spins, '#far', 0);
    // In one task, so that the page script still knows of the animation.
    const summary = await tab.evaluate(() => {
      $('#far').parentElement.remove();
      window.VisibilityCheck.openCheck();
      return $('visibility-check').shadowRoot.querySelector('.summary').textContent;
    });
    assert.equal(summary, '1 thing moves on this page. 1 rests when unseen.');
    await tab.assertNoErrors();
  });

  it('names the cure if the page script is missing', async () => {
    const [summary] = await (await browser.open(CHECK)).evaluate(panelTexts);
    assert.match(summary, /Put visibility-page\.js/);
  });
});

inBrowsers("the check's panel", { only: ['chromium'] }, (browser) => {
  for (const [value, width] of [
    ['light', 375],
    ['dark', 1280],
  ]) {
    it(`is clean under axe, and stays on screen in each corner, when ${value} and ${width} pixels wide`, async () => {
      const tab = await browser.open(pageScript() + CHECK + PAGE, {
        async prepare(page) {
          await page.setViewport({ width, height: 667 });
          await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        },
      });
      await untilTexts(tab, TEXTS);
      await clickInPanel(tab, 'Keep moving');
      await tab.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
      const violations = async () =>
        (await window.axe.run('visibility-check')).violations.map(({ id }) => id);
      assert.deepEqual(await tab.evaluate(violations), []);
      const places = new Set();
      for (let moves = 0; moves < 4; moves++) {
        await clickInPanel(tab, 'Move');
        const { top, right, bottom, left } = await tab.evaluate(() =>
          $('visibility-check').shadowRoot.querySelector('.panel').getBoundingClientRect().toJSON(),
        );
        assert.ok(top >= 0 && left >= 0 && right <= width && bottom <= 667);
        // The panel's height follows its texts, so only the nearer edges tell its corner.
        places.add(`${top < 667 - bottom} ${left < width - right}`);
      }
      assert.equal(places.size, width > 400 ? 4 : 2);
    });
  }
});
