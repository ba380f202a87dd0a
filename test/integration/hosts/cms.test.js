import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MODULE } from '../../support/servers/site.js';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { attributesIn, checkPost, everyAttribute, SAFE_ATTRIBUTES } from './posts.js';

const script = (path) => `<script src="/test/integration/hosts/node_modules/${path}"></script>`;

inBrowsers('in a CMS', { only: ['chromium'] }, ({ open }) => {
  it('the DOMPurify setting keeps the tags and their attributes, but not poll or a handler', async () => {
    const tab = await open(`${MODULE}${script('dompurify/dist/purify.js')}
      <script>function purify(markup) { ${snippet('dompurify')} return clean; }</script>`);
    const purify = (markup) => tab.evaluate((markup) => window.purify(markup), markup);
    assert.deepEqual(
      await tab.evaluate(attributesIn, await purify(everyAttribute())),
      SAFE_ATTRIBUTES,
    );
    await tab.evaluate(
      (html) => void (document.body.innerHTML = html),
      await purify(snippet('post')),
    );
    await checkPost(tab);
  });

  it("the elements survive a morph to the server's markup", async () => {
    const markup = (interval) => `
      <visibility-gate id="gate"><template><p>lazy</p></template></visibility-gate>
      <visibility-video id="video" src="/demo/clip.webm" autoplay muted loop></visibility-video>
      <visibility-timer id="timer" interval="${interval}" immediate></visibility-timer>`;
    const tab = await open(
      `${MODULE}${script('idiomorph/dist/idiomorph.js')}<main>${markup('1h')}</main>`,
    );
    await tab.until(() => seen.ticks.length);
    await tab.evaluate((html) => {
      window.Idiomorph.morph($('main'), html, { morphStyle: 'innerHTML' });
    }, markup('100ms'));
    await tab.until(() => seen.ticks.length > 1 && $('video').currentTime);
    await tab.hide();
    await tab.show();
    const counts = () =>
      ['p', 'video', '[state=visible]'].map((each) => document.querySelectorAll(each).length);
    assert.deepEqual(await tab.evaluate(counts), [1, 1, 3]);
    assert.equal((await tab.seen()).ticks[1].count, 2);
    await tab.assertNoErrors();
  });
});
