// Content that moves by itself, for the tests of the recipes and for the benchmark.

import { snippet } from '../support/snippets.js';
import { serveBundle } from './bundle.js';

const still = (k) => ({ a: 0, k });

const spinningSquare = (index) => ({
  ty: 4,
  ip: 0,
  op: 120,
  st: 0,
  ks: {
    o: still(100),
    p: still([20 + (index % 8) * 40, 20 + Math.floor(index / 8) * 40, 0]),
    r: {
      a: 1,
      k: [
        { t: 0, s: [0], i: { x: 1, y: 1 }, o: { x: 0, y: 0 } },
        { t: 120, s: [360] },
      ],
    },
  },
  shapes: [
    { ty: 'rc', p: still([0, 0]), s: still([20, 20]), r: still(3) },
    { ty: 'fl', c: still([0.1, 0.5, 0.3, 1]), o: still(100) },
  ],
});

const LOGO = {
  v: '5.7.0',
  fr: 60,
  ip: 0,
  op: 120,
  w: 320,
  h: 200,
  layers: Array.from({ length: 40 }, (_, index) => spinningSquare(index)),
};

export const LOTTIE_SCRIPT =
  '<script src="/test/wrapped/node_modules/lottie-web/build/player/lottie.js"></script>';

export const serveLogo = (site) =>
  site.file('/logo.json', 'application/json', JSON.stringify(LOGO));

const LOGO_BOX = '<div id="logo" style="width: 320px; height: 200px"></div>';

const SLIDES = `<link rel="stylesheet" href="/test/wrapped/node_modules/swiper/swiper-bundle.css">
  <div class="swiper" style="height: 200px"><div class="swiper-wrapper">
  ${'<div class="swiper-slide">Slide</div>'.repeat(5)}</div></div>`;

export function lottieRecipe(site) {
  serveLogo(site);
  return LOGO_BOX + serveBundle(site, `${snippet('lottie')} window.animation = animation;`);
}

export const swiperRecipe = (site) => SLIDES + serveBundle(site, snippet('swiper'));

/** Each starts its script in place, so that it also works in a template. */
export function movingContent(site) {
  serveLogo(site);
  const whenLoaded = (file, code) =>
    `<script src="/test/wrapped/node_modules/${file}" onload="${code}"></script>`;
  return {
    'CSS animations': `<style>
      @keyframes pulse { to { background: gold; width: 10px } }
      i { display: inline-block; width: 20px; height: 20px; background: red; animation: pulse 1s infinite }
      </style>${'<i></i>'.repeat(200)}`,
    'SVG SMIL': `<svg width="20" height="20"><rect height="20">
      <animate attributeName="width" from="0" to="20" dur="1s" repeatCount="indefinite"/></rect></svg>`.repeat(
      200,
    ),
    Lottie:
      LOGO_BOX +
      whenLoaded(
        'lottie-web/build/player/lottie.js',
        "lottie.loadAnimation({ container: $('#logo'), path: '/logo.json' })",
      ),
    Swiper:
      SLIDES +
      whenLoaded(
        'swiper/swiper-bundle.js',
        "new Swiper('.swiper', { loop: true, autoplay: { delay: 1000 } })",
      ),
    'A canvas loop': `<canvas width="700" height="200"></canvas><script>
      (function draw(time) {
        const pen = $('canvas')?.getContext('2d');
        if (!pen) return;
        pen.reset();
        for (let x = 0; x < 700; x++) pen.lineTo(x, 100 + 80 * Math.sin((x + time / 10) / 30));
        pen.stroke();
        requestAnimationFrame(draw);
      })(0);
    </script>`,
  };
}
