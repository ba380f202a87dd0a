import assert from 'node:assert/strict';
import { it } from 'node:test';
import { asControl, PLACEHOLDER, sameAsDiv } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { serveBundle } from './bundle.js';

const section = (id) => `<section id="${id}" style="height: 900px">${id}</section>`;

inBrowsers('beside a <div>, a gate', { only: AUTOMATED }, (browser) => {
  it("lets Bootstrap's ScrollSpy start in a background tab", async () => {
    const markup = `<body data-bs-spy="scroll" data-bs-target="nav">
      <nav style="position: fixed"><a class="nav-link" href="#one">One</a><a class="nav-link" href="#two">Two</a></nav>
      <visibility-gate>${section('one')}${section('two')}${PLACEHOLDER}</visibility-gate>
      ${serveBundle(browser.site, "import 'bootstrap';")}`;
    for (const page of [asControl(markup), MODULE + markup]) {
      const tab = await browser.open(page, { background: true });
      await tab.until(() => !$('[state]') || !isShown('#one'));
      await tab.show();
      await tab.evaluate(() => scrollTo(0, 1000));
      await tab.until(() => $('.active')?.hash === '#two');
    }
  });

  it("lets GSAP's ScrollTrigger pin sections that are offscreen when it is set up", async () => {
    const script = `import { gsap } from 'gsap'; import { ScrollTrigger } from 'gsap/ScrollTrigger';
      gsap.registerPlugin(ScrollTrigger);
      window.pin = () => ['#one', '#two'].map((trigger) => {
        const { start, end } = ScrollTrigger.create({ trigger, pin: true, end: '+=1000' });
        return [start, end];
      });`;
    const gate = (id) =>
      `<visibility-gate watch="viewport">${section(id)}${PLACEHOLDER}</visibility-gate>`;
    const markup = `<div id="it" style="height: 2000px"></div>${gate('one')}${gate('two')}${serveBundle(browser.site, script)}`;
    const [pins] = await sameAsDiv(browser, markup, async (tab) => {
      await tab.until(() => 'pin' in window);
      return tab.evaluate(() => [window.pin(), document.documentElement.scrollHeight]);
    });
    assert.equal(pins[1][0] - pins[0][0], 1900);
  });
});
