// What a realistic page costs while nobody looks: an animated chart, a video with sound and a poll.

import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { cpuRate, settle } from './cpu.js';

const SECONDS = 10;

const CHART = `<script>
  customElements.define('live-chart', class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = '<canvas width="700" height="200"></canvas>';
      const pen = this.firstChild.getContext('2d');
      const draw = (time) => {
        pen.reset();
        for (let x = 0; x < 700; x++) pen.lineTo(x, 100 + 80 * Math.sin((x + time / 10) / 30));
        pen.stroke();
        this.frame = requestAnimationFrame(draw);
      };
      draw(0);
    }
    disconnectedCallback() { cancelAnimationFrame(this.frame); }
  });
</script>`;

const VIDEO = '<video src="/demo/clip.webm" loop autoplay height="200"></video>';

const wrapped = (away, mode) => `${MODULE}${CHART}
  <visibility-gate ${away} mode="${mode}"><template><live-chart></live-chart></template></visibility-gate>
  <visibility-video ${away}>${VIDEO}</visibility-video>
  <visibility-timer ${away} poll="/score" interval="1s"></visibility-timer>`;

export const PAGES = {
  unwrapped: () => `${CHART}<live-chart></live-chart>${VIDEO}<p id="score"></p><script>
    setInterval(async () => ($('#score').innerHTML = await (await fetch('/score')).text()), 1000);
  </script>`,
  blank: () => '',
  'mode="toggle"': (away) => wrapped(away, 'toggle'),
  'mode="unmount"': (away) => wrapped(away, 'unmount'),
};

/** The attributes that make each absence count, and how it begins. */
export const AWAY = {
  hidden: ['', (tab) => tab.hide()],
  offscreen: ['watch="viewport"', (tab) => tab.evaluate(() => scrollTo(0, 1e4))],
  idle: ['idle-after="3s"', () => {}],
};

export async function costWhileAway(site, open, page, absence) {
  const [attributes, leave] = AWAY[absence];
  let requests = 0;
  site.route('/score', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<b>${++requests}</b>`);
  });
  const tab = await open(site.page(PAGES[page](attributes) + SPACE));
  if (page !== 'blank')
    await tab.until(() => $('video').currentTime > 1 && $('canvas') && $('b') !== null);
  await leave(tab);
  // The browser keeps its sound output open for some seconds after a pause.
  for (let waits = 0; waits < 4; waits++) await settle();
  const before = requests;
  const cpu = await cpuRate(tab, SECONDS * 1000);
  const perMinute = ((requests - before) * 60) / SECONDS;
  await tab.page.close();
  return { cpu, requests: perMinute };
}
