// Content that moves by itself, for the tests of the recipes and for the benchmark.

import { snippet } from '../../support/snippets.js';
import { serveBundle } from './bundle.js';
import { CAROUSELS } from './carousels.js';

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
  nm: 'Logo',
  ddd: 0,
  assets: [],
  fr: 60,
  ip: 0,
  op: 120,
  w: 320,
  h: 200,
  layers: Array.from({ length: 40 }, (_, index) => spinningSquare(index)),
};

export const LOTTIE_SCRIPT =
  '<script src="/test/integration/wrapped/node_modules/lottie-web/build/player/lottie.js"></script>';

export const serveLogo = (site) =>
  site.file('/logo.json', 'application/json', JSON.stringify(LOGO));

const LOGO_BOX = '<div id="logo" style="width: 320px; height: 200px"></div>';

const SLIDES = `<link rel="stylesheet" href="/test/integration/wrapped/node_modules/swiper/swiper-bundle.css">
  <div class="swiper" style="height: 200px"><div class="swiper-wrapper">
  ${'<div class="swiper-slide">Slide</div>'.repeat(5)}</div></div>`;

export function lottieRecipe(site) {
  serveLogo(site);
  return LOGO_BOX + serveBundle(site, `${snippet('lottie')} window.animation = animation;`);
}

// If its tab is hidden just as a slide begins, Swiper never hears the end of that transition. With
// `loopPreventsSliding` it then stalls for good, also in a plain <div>. So these tests turn that off.
export const swiperRecipe = (site) =>
  SLIDES +
  serveBundle(
    site,
    `import Swiper from 'swiper/bundle';
    import { whileVisible } from 'visibility-elements/core';
    const swiper = new Swiper('.swiper', { loop: true, loopPreventsSliding: false, autoplay: { enabled: false, delay: 1000 } });
    whileVisible((signal) => {
      swiper.autoplay.start();
      signal.onabort = () => swiper.autoplay.stop();
    }, { watch: 'viewport', target: swiper.el });`,
  );

/** Each starts its script in place, so that it also works in a template. */
export function movingContent(site) {
  serveLogo(site);
  const whenLoaded = (file, code) =>
    `<script src="/test/integration/wrapped/node_modules/${file}" onload="${code}"></script>`;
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

const NPM = '/test/integration/wrapped/node_modules';

const lottieTag = (tag) =>
  `<${tag} id="part" src="/logo.json" autoplay loop style="display: block; width: 320px; height: 200px"></${tag}>`;

const SWIPER = {
  position: () => $('#part').swiper?.realIndex,
  userStops: () => $('#part').swiper.autoplay.stop(),
  start: () => $('#part').swiper.autoplay.start(),
};

const LOTTIE = {
  position: () => $('#part').getLottie?.()?.currentFrame,
  userStops: () => $('#part').pause(),
  start: () => $('#part').play(),
};

/**
 * Up to version 7, the container's class is `swiper-container`. These rewind and do not loop, as
 * version 5 has no way to turn `loopPreventsSliding` off.
 */
const olderSwiper = (styles, script) => ({
  ...SWIPER,
  markup: `<link rel="stylesheet" href="${NPM}/${styles}"><script src="${NPM}/${script}"></script>
    <div id="part" class="swiper swiper-container"><div class="swiper-wrapper">
    ${'<div class="swiper-slide">Slide</div>'.repeat(30)}</div></div>`,
  load: "new Swiper('#part', { speed: 50, autoplay: { delay: 150 } })",
});

const carousel = (prefix, folder) => ({
  markup: `<${prefix}-carousel id="part" autoplay loop autoplay-interval="250" style="height: 100px; margin-left: 50px">
      ${`<${prefix}-carousel-item>Slide</${prefix}-carousel-item>`.repeat(30)}</${prefix}-carousel>`,
  load: `for (const name of ['carousel-item', 'carousel'])
        await import('${NPM}/${folder}/components/' + name + '/' + name + '.js');
      const { next } = $('#part');
      $('#part').next = () => { window.turns = (window.turns ?? 0) + 1; next.call($('#part')) }`,
  position: () => window.turns,
  userStops: () => ($('#part').autoplay = false),
  start: () => ($('#part').autoplay = true),
});

/** One triangle. */
const MODEL = {
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [
    { bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [1, 1, 0] },
  ],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [
    {
      byteLength: 36,
      uri: `data:application/octet-stream;base64,${Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer).toString('base64')}`,
    },
  ],
};

export const serveModel = (site) =>
  site.file('/model.gltf', 'model/gltf+json', JSON.stringify(MODEL));

/**
 * What a gate stops. `load` defines or starts it, and `position` changes while it moves. One that
 * `restsOffscreen` does so in a <div> too.
 */
export const MOVERS = {
  'a muted loop': {
    markup: '<video id="part" data-src="/demo/clip.webm" autoplay muted loop height="100"></video>',
    load: "$('#part').src = $('#part').dataset.src",
    position: () => $('#part').currentTime,
    userStops: () => $('#part').pause(),
    start: () => $('#part').play(),
    restsOffscreen: true,
  },
  'a <marquee>': {
    markup: '<div id="part"></div>',
    load: `$('#part').innerHTML = '<marquee><b>News</b></marquee>'`,
    position: () => $('marquee b')?.getBoundingClientRect().left,
  },
  "Swiper's tag": {
    ...SWIPER,
    markup: `<swiper-container id="part" loop="true" loop-prevents-sliding="false" speed="50" autoplay-delay="150">
      ${'<swiper-slide>Slide</swiper-slide>'.repeat(30)}</swiper-container>`,
    load: `(await import('${NPM}/swiper/swiper-element-bundle.mjs')).register()`,
  },
  "Swiper's class": {
    ...SWIPER,
    markup: `<link rel="stylesheet" href="${NPM}/swiper/swiper-bundle.css"><div id="part" class="swiper">
      <div class="swiper-wrapper">${'<div class="swiper-slide">Slide</div>'.repeat(30)}</div></div>`,
    load: `const { Swiper } = await import('${NPM}/swiper/swiper-bundle.mjs');
      new Swiper('#part', { loop: true, loopPreventsSliding: false, speed: 50, autoplay: { delay: 150 } })`,
  },
  'Swiper 8': olderSwiper('swiper8/swiper-bundle.css', 'swiper8/swiper-bundle.js'),
  'Swiper 5': olderSwiper('swiper5/css/swiper.css', 'swiper5/js/swiper.js'),
  'Swiper 4': olderSwiper('swiper4/dist/css/swiper.css', 'swiper4/dist/js/swiper.js'),
  ...CAROUSELS,
  "Shoelace's carousel": carousel('sl', '@shoelace-style/shoelace/cdn'),
  "Web Awesome's carousel": carousel('wa', '@awesome.me/webawesome/dist-cdn'),
  '<lottie-player>': {
    ...LOTTIE,
    markup: lottieTag('lottie-player'),
    load: `await import('${NPM}/@lottiefiles/lottie-player/dist/lottie-player.esm.js')`,
    restsOffscreen: true,
  },
  '<dotlottie-player>': {
    ...LOTTIE,
    markup: lottieTag('dotlottie-player'),
    load: `await import('${NPM}/@dotlottie/player-component/dist/dotlottie-player.mjs')`,
    restsOffscreen: true,
  },
  "Aarstein's <dotlottie-player>": {
    ...LOTTIE,
    // It would otherwise stop by itself when the window loses the focus.
    markup: lottieTag('dotlottie-player').replace('autoplay', '$& dontFreezeOnBlur'),
    load: `await new Promise((onload) => document.head.append(Object.assign(document.createElement('script'),
      { onload, src: '${NPM}/@aarsteinmedia/dotlottie-player/dist/unpkg-full.js' })))`,
    restsOffscreen: true,
  },
  '<dotlottie-wc>': {
    markup: '<div id="part"></div>',
    load: `const { setWasmUrl } = await import('${NPM}/@lottiefiles/dotlottie-wc/dist/index.js');
      setWasmUrl('${NPM}/@lottiefiles/dotlottie-web/dist/dotlottie-player.wasm');
      $('#part').outerHTML = '${lottieTag('dotlottie-wc')}'`,
    position: () => $('#part').dotLottie?.currentFrame,
    userStops: () => $('#part').dotLottie.pause(),
    start: () => $('#part').dotLottie.play(),
    restsOffscreen: true,
  },
  '<model-viewer>': {
    markup: `<model-viewer id="part" src="/model.gltf" loading="eager" auto-rotate auto-rotate-delay="0"
      style="width: 40px; height: 40px"></model-viewer>`,
    load: `await import('${NPM}/@google/model-viewer/dist/model-viewer.min.js')`,
    position: () => $('#part').turntableRotation,
    userStops: () => ($('#part').autoRotate = false),
    start: () => ($('#part').autoRotate = true),
    restsOffscreen: true,
    // Headless Firefox has no WebGL.
    only: 'chromium',
  },
};
