// What a landing page costs while nobody looks: a carousel, a Lottie tag, a muted loop and CSS
// animations, with no script of the page's own to stop them.

import { SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';
import { MOVERS, movingContent } from '../integration/wrapped/moving.js';
import { cpuRate, settle } from './cpu.js';
import { AWAY } from './savings.js';

const PARTS = ["Swiper's tag", '<lottie-player>', 'a muted loop'].map((name, index) => {
  const own = (text) => text.replace(/\bpart\b/g, `part${index}`);
  const markup = own(MOVERS[name].markup).replace(/speed="50" (.*)"150"/, '$1"1000"');
  return `${markup}<script type="module">${own(MOVERS[name].load)}</script>`;
});

export const LANDING_PAGES = {
  blank: () => '',
  'in a <div>': (content) => `<div>${content}</div>`,
  'in a pause gate': (content, away) =>
    `${MODULE}<visibility-gate mode="pause" ${away}>${content}</visibility-gate>`,
};

export async function landingCost(site, open, page, absence) {
  const [attributes, leave] = AWAY[absence];
  const animations = movingContent(site)['CSS animations'].replace(/(<i><\/i>)+/, '$1'.repeat(20));
  const tab = await open(
    site.page(LANDING_PAGES[page](animations + PARTS.join(''), attributes) + SPACE),
  );
  if (page !== 'blank') {
    await tab.until(() => $('video').currentTime && $('#part1').getLottie?.()?.currentFrame);
  }
  await leave(tab);
  for (let waits = 0; waits < 3; waits++) await settle();
  const cpu = await cpuRate(tab);
  await tab.assertNoErrors();
  await tab.page.close();
  return cpu;
}
