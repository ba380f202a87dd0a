import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { ABSENCES, SPACE } from '../../support/pages/control.js';
import { MODULE } from '../../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../../support/browsers/suite.js';
import { waitFor } from '../../support/wait.js';
import { MOVERS } from './moving.js';

const NPM = '/test/integration/wrapped/node_modules';
const LEAFLET = readFileSync(`.${NPM}/leaflet/dist/leaflet.js`, 'utf8');

inBrowsers('Leaflet from a template', { only: AUTOMATED }, (browser) => {
  /** The library is held back until `arrive` is called. */
  async function open(mode) {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const path = `/leaflet-${Math.random()}.js`;
    browser.site.route(path, async (_, response) => {
      await arrived;
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(`loads++; ${LEAFLET}`);
    });
    const tab = await browser.open(`${MODULE}<script>var loads = 0, maps = 0</script>
      <visibility-gate id="it" mode="${mode}" watch="viewport" style="min-height: 200px"></visibility-gate>${SPACE}`);
    await tab.evaluate(
      (markup) => $('#it').append(new Range().createContextualFragment(markup)),
      `<template><script src="${path}"></script><div id="map" style="height: 200px"></div>
        <script>L.map('map').setView([50, 8], 6); maps++</script></template>`,
    );
    await tab.until(() => $('#map') !== null);
    await waitFor(() => browser.site.requests.includes(path));
    const counts = () => tab.evaluate(() => [window.loads, window.maps]);
    return { tab, arrive, counts };
  }
  const untilMap = (tab) => tab.until(() => $('.leaflet-pane') !== null);

  for (const [mode, runs] of [
    ['latch', 1],
    ['unmount', 2],
  ]) {
    it(`makes its map in ${mode} mode, also after a return`, async () => {
      const { tab, arrive, counts } = await open(mode);
      arrive();
      await untilMap(tab);
      await ABSENCES['a tab switch'](tab);
      await untilMap(tab);
      assert.deepEqual(await counts(), [runs, runs]);
      await tab.assertNoErrors();
    });

    it(`makes one map in ${mode} mode if the user leaves before the script arrives`, async () => {
      const { tab, arrive, counts } = await open(mode);
      await ABSENCES['scrolling away'](tab, async () => {
        arrive();
        if (mode === 'latch') return untilMap(tab);
        await tab.watch(700);
        assert.deepEqual(await counts(), [0, 0]);
      });
      await untilMap(tab);
      assert.deepEqual(await counts(), [1, 1]);
      await tab.assertNoErrors();
    });
  }
});

inBrowsers('Swiper from a template', { only: AUTOMATED }, (browser) => {
  it('stops when it is unmounted, and only the new one runs after a return', async () => {
    const tab = await browser.open(`${MODULE}<script src="${NPM}/swiper/swiper-bundle.js"></script>
      <script>var swipers = []</script><visibility-gate mode="unmount"><template>
        ${MOVERS["Swiper's class"].markup}<script>swipers.push(new Swiper('#part', { autoplay: true }))</script>
      </template></visibility-gate>`);
    // Each time, the script waits for the style sheet above it.
    await tab.until(() => window.swipers.length === 1);
    await tab.hide();
    await tab.show();
    await tab.until(() => window.swipers.length > 1);
    const running = () => window.swipers.map(({ autoplay }) => autoplay.running);
    assert.deepEqual(await tab.evaluate(running), [false, true]);
  });
});

inBrowsers("the recipe for Bootstrap's carousel", { only: AUTOMATED }, (browser) => {
  const SLIDES = `<div class="carousel-item active">Slide</div>${'<div class="carousel-item">Slide</div>'.repeat(40)}`;
  const position = () => [...document.querySelectorAll('.carousel-item')].indexOf($('.active'));

  // The manual had this before a gate knew of Bootstrap, so pages still have it.
  const BY_HAND = `<visibility-gate id="slides" mode="pause" watch="viewport">
    <div class="carousel"><div class="carousel-inner">…</div></div></visibility-gate><script>
      const gate = document.querySelector('#slides');
      const carousel = new bootstrap.Carousel(gate.querySelector('.carousel'), { pause: false });
      const follow = () => (gate.state === 'visible' ? carousel.cycle() : carousel.pause());
      gate.addEventListener('statechange', follow);
      customElements.whenDefined('visibility-gate').then(follow);
    </script>`;

  const IN_TEMPLATE = `<visibility-gate mode="unmount" watch="viewport" style="min-height: 10rem"><template>
    <div id="offers" class="carousel"><div class="carousel-inner">…</div></div>
    <script>{
      const gate = document.currentScript.parentNode;
      const carousel = new bootstrap.Carousel('#offers');
      carousel.cycle();
      gate.addEventListener('statechange', function end() {
        if (gate.state === 'visible') return;
        carousel.pause();
        gate.removeEventListener('statechange', end);
      });
    }</script></template></visibility-gate>`;

  for (const [name, recipe] of [
    ['that a script stops by hand', BY_HAND],
    ['in a template', IN_TEMPLATE],
  ]) {
    it(`${name} moves only while its gate is open`, async () => {
      const markup = recipe
        .replace('…', SLIDES)
        .replace('class="carousel"', '$& data-bs-interval="100" data-bs-pause="false"');
      const tab = await browser.open(
        `<link rel="stylesheet" href="${NPM}/bootstrap/dist/css/bootstrap.css">
        <style>:root { scroll-behavior: auto !important }</style>
        <script src="${NPM}/bootstrap/dist/js/bootstrap.bundle.js"></script>${MODULE}${markup}${SPACE}`,
      );
      const moves = async () => {
        const from = Math.max(await tab.evaluate(position), 0);
        await waitFor(async () => (await tab.evaluate(position)) > from, 'it moves');
      };
      await moves();
      await tab.evaluate(() => scrollTo(0, 3000));
      await tab.untilState('offscreen');
      await tab.hide();
      await tab.show();
      await tab.watch(200);
      const stoppedAt = await tab.evaluate(position);
      await tab.watch(600);
      assert.equal(await tab.evaluate(position), stoppedAt);
      await tab.evaluate(() => scrollTo(0, 0));
      await tab.untilState('visible');
      await moves();
      await tab.assertNoErrors();
    });
  }
});
