// Libraries that draw on every frame, for the tests and for the benchmark. Each counts in `drawn`.

import { CANVAS_LOOP } from '../../support/pages/canvas-loop.js';
import { serveBundle } from './bundle.js';
import { LOTTIE_SCRIPT, serveLogo } from './moving.js';

const NPM = '/test/integration/wrapped/node_modules';

export const DRAWING = {
  'a canvas loop': () => CANVAS_LOOP,

  'three.js': (site) =>
    '<canvas id="scene"></canvas>' +
    serveBundle(
      site,
      `import * as THREE from 'three';
      const renderer = new THREE.WebGLRenderer({ canvas: $('#scene') });
      renderer.setSize(400, 200);
      const camera = new THREE.PerspectiveCamera(60, 2);
      camera.position.z = 4;
      const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(), new THREE.MeshNormalMaterial());
      const scene = new THREE.Scene().add(knot);
      window.drawn = 0;
      renderer.setAnimationLoop((time) => {
        knot.rotation.y = time / 1000;
        renderer.render(scene, camera);
        drawn++;
      });`,
    ),

  'lottie-web': (site) => `<div id="scene" style="width: 320px; height: 200px"></div>
    ${LOTTIE_SCRIPT}<script>
      var drawn = 0;
      lottie.loadAnimation({ container: $('#scene'), path: '${serveLogo(site)}' })
        .addEventListener('enterFrame', () => drawn++);
    </script>`,

  GSAP: () => `<style>#scene i { display: inline-block; width: 20px; height: 20px; background: red }</style>
    <div id="scene">${'<i></i>'.repeat(100)}</div>
    <script src="${NPM}/gsap/dist/gsap.min.js"></script><script>
      var drawn = 0;
      gsap.to('#scene i', { rotation: 360, duration: 2, repeat: -1, ease: 'none', onUpdate: () => drawn++ });
    </script>`,

  'Chart.js': () => `<div style="width: 500px; height: 250px"><canvas id="scene"></canvas></div>
    <script src="${NPM}/chart.js/dist/chart.umd.js"></script><script>
      var drawn = 0, updates = 0;
      var values = () => Array.from({ length: 50 }, (_, index) => (index * 7 + updates * 13) % 100);
      var chart = new Chart($('#scene'), {
        type: 'line',
        data: { labels: values(), datasets: [{ data: values() }] },
        options: { scales: { y: { min: 0, max: 100 } } },
        plugins: [{ afterDraw: () => void drawn++ }],
      });
      var live = setInterval(() => {
        updates++;
        chart.data.datasets[0].data = values();
        chart.update();
      }, 900);
    </script>`,
};
