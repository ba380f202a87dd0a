// A landing page as templates have them, for the tests of the page script and for the benchmark.

import { CAROUSELS } from './carousels.js';

const NPM = '/test/integration/wrapped/node_modules';

const carousel = (name, id) => {
  const own = (text) => text.replace(/\bpart\b/g, id).replace('150', '1000');
  return `${own(CAROUSELS[name].markup)}<script>${own(CAROUSELS[name].load)}</script>`;
};

export const LANDING = `<style>
    @keyframes spin { to { transform: rotate(1turn) } }
    @keyframes pulse { to { background: gold } }
    #preloader { position: fixed; inset: 0; opacity: 0; visibility: hidden }
    #preloader div { width: 40px; height: 40px; border: 4px dotted; animation: spin 1s linear infinite }
    i { display: inline-block; width: 20px; height: 20px; background: red; animation: pulse 1s infinite }
  </style>
  <div id="preloader"><div></div></div>
  <section><h1>We make <span id="typed"></span></h1>${'<i></i>'.repeat(20)}<div id="dots" style="height: 200px"></div></section>
  ${carousel('Owl', 'owl')}${carousel("Bootstrap 5's carousel", 'slides')}
  <script src="${NPM}/typed.js/dist/typed.umd.js"></script><script src="${NPM}/particles.js/particles.js"></script>
  <script>
    new Typed('#typed', { strings: ['websites for small shops', 'apps that people keep'], typeSpeed: 50, backSpeed: 25, loop: true });
    particlesJS('dots', { particles: { number: { value: 80, density: { enable: false } }, color: { value: '#333333' } } });
  </script>`;
