import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

const TALL = '<div style="height: 3000px"></div>';

inBrowsers('the gate', {}, ({ open }) => {
  const fields = {
    'a text field': ['<input id="field">', () => $('#field').setSelectionRange(1, 1)],
    'editable content': [
      '<div id="field" contenteditable style="height: 2em"></div>',
      () => getSelection().collapse($('#field').firstChild, 1),
    ],
  };
  for (const [name, [field, placeCaret]] of Object.entries(fields)) {
    it(`keeps scroll positions, focus and the caret in ${name}`, async () => {
      const tab = await open(`${MODULE}<visibility-gate>${TALL}${field}
        <div id="list" style="height: 60px; overflow: auto">${TALL}</div>
        <iframe height="60" srcdoc='${TALL}'></iframe>${TALL}
        <p slot="hidden">away</p></visibility-gate>`);
      const positions = () => [scrollY, $('#list').scrollTop, frames[0].scrollY];
      await tab.evaluate(() => {
        scrollTo(0, 2900);
        $('#list').scrollTop = 500;
        frames[0].scrollTo(0, 700);
      });
      await tab.click('#field');
      await tab.until(() => document.activeElement.id === 'field');
      await tab.type('ac');
      await tab.until(() => ($('#field').value ?? $('#field').textContent) === 'ac');
      await tab.evaluate(placeCaret);

      await tab.hide();
      // Asking forces a layout, as a page's own scripts do.
      assert.equal(await tab.evaluate(() => isShown('#field')), false);
      await tab.watch(300);
      await tab.show();
      await tab.until(() => document.hasFocus());
      await tab.type('b');
      await tab.until(() => ($('#field').value ?? $('#field').textContent).length === 3);
      assert.equal(await tab.evaluate(() => $('#field').value ?? $('#field').textContent), 'abc');
      assert.deepEqual(await tab.evaluate(positions), [2900, 500, 700]);
    });
  }

  it('changes the title, and unmounts and stamps a template with its script', async () => {
    const tab = await open(`${MODULE}<visibility-gate mode="unmount" hidden-title="Come back">
      <template><p></p><script>window.runs = (window.runs ?? 0) + 1</script></template>
    </visibility-gate>`);
    const look = () => tab.evaluate(() => [document.title, Boolean($('p')), window.runs]);
    await tab.hide();
    assert.deepEqual(await look(), ['Come back', false, 1]);
    await tab.show();
    assert.deepEqual(await look(), ['Test', true, 2]);
  });
});

inBrowsers('a tab opened in the background', { only: AUTOMATED }, (browser) => {
  it('loads, plays and ticks nothing until it is shown, then finds its fragment', async () => {
    const url = browser.site.page(`${MODULE}
      <visibility-gate><template><iframe src="/lazy"></iframe></template></visibility-gate>
      <visibility-video autoplay muted src="/demo/clip.webm"></visibility-video>
      <visibility-timer immediate></visibility-timer>
      <visibility-gate>${TALL}<h2 id="part">Part</h2>${TALL}</visibility-gate>`);
    const tab = await browser.visit(`${url}#part`, { background: true });
    await tab.watch(1200);
    assert.deepEqual(
      await tab.evaluate(() => [$('video').paused, seen.ticks, $('visibility-timer').visibleTime]),
      [true, [], 0],
    );
    assert.ok(!browser.site.requests.includes('/lazy'));
    await tab.show();
    await tab.until(() => $('video').currentTime && seen.ticks.length);
    await waitFor(() => browser.site.requests.includes('/lazy'));
    assert.ok(await tab.evaluate(() => Math.abs($('#part').getBoundingClientRect().top) < 100));
  });
});

inBrowsers('a script that comes late', {}, ({ open }) => {
  it('leaves each running transition in a gate or a video wrapper its one transitionend', async () => {
    const box = (id) => `<p id="${id}" style="transition: margin-left 2s">Moves</p>`;
    const tab = await open(`<visibility-gate>${box('gate')}</visibility-gate>
      <visibility-video>${box('video')}</visibility-video>${box('outside')}`);
    await tab.evaluate(async () => {
      window.ends = [];
      addEventListener('transitionend', ({ target, propertyName }) =>
        window.ends.push(`${target.id} ${propertyName}`),
      );
      document.body.getBoundingClientRect();
      for (const { style } of document.querySelectorAll('p')) style.marginLeft = '50px';
      await Promise.all(document.getAnimations().map(({ ready }) => ready));
      await import('/dist/visibility-elements.js');
    });
    await tab.until(() => !document.getAnimations().length);
    await tab.frames();
    assert.deepEqual(await tab.evaluate(() => window.ends.sort()), [
      'gate margin-left',
      'outside margin-left',
      'video margin-left',
    ]);
  });
});
