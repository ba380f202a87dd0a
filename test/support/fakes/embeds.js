// The real sites are never contacted: the browser's requests for them are answered by stand-ins.

import { readFileSync } from 'node:fs';
import { waitFor } from '../wait.js';

/** The markup that each site's share button hands out. */
export const youtube = (query = '', host = 'www.youtube.com') =>
  `<iframe width="560" height="315" src="https://${host}/embed/abcdefghijk?si=x${query}"
    title="YouTube video player" frameborder="0" allow="autoplay; encrypted-media; picture-in-picture"
    referrerpolicy="strict-origin-when-cross-origin" allowfullscreen></iframe>`;

export const vimeo = (query = '') =>
  `<div style="padding:56.25% 0 0 0;position:relative;"><iframe
    src="https://player.vimeo.com/video/1?badge=0&amp;autopause=0${query}" frameborder="0"
    allow="autoplay; fullscreen; picture-in-picture" style="position:absolute;top:0;left:0"></iframe></div>`;

const read = (name) => readFileSync(`test/e2e/stand-ins/${name}.js`, 'utf8');

function standInFor({ hostname, pathname }) {
  if (pathname === '/iframe_api')
    return { contentType: 'text/javascript', body: read('iframe-api') };
  if (!/\/(embed|video)\b/.test(pathname)) return undefined;
  const script = read('video') + read(/vimeo/.test(hostname) ? 'vimeo' : 'youtube');
  return { contentType: 'text/html', body: `<!doctype html><script>${script}</script>` };
}

/** Answers or aborts every request that would leave this machine, and lists them in `page.outside`. */
export async function serveStandIns(page) {
  page.outside = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const url = new URL(request.url());
    // The frame may have been given a new address meanwhile.
    const ignore = () => {};
    if (!url.hostname || /^(127\.0\.0\.1|localhost)$/.test(url.hostname)) {
      return request.continue().catch(ignore);
    }
    page.outside.push(url.origin + url.pathname);
    const standIn = standInFor(url);
    (standIn ? request.respond(standIn) : request.abort()).catch(ignore);
  });
}

/** Returns a function that runs code in the page's embed, once that has loaded. */
export function inEmbed({ page }) {
  const ready = (frame) =>
    frame.evaluate(() => location.protocol === 'https:' && 'video' in window);
  return async (action, ...args) => {
    const frame = await waitFor(async () => {
      for (const frame of page.frames()) if (await ready(frame).catch(() => false)) return frame;
    }, 'the embed has loaded');
    return frame.evaluate(action, ...args);
  };
}

export const untilEmbed = (tab, state) =>
  waitFor(
    async () => (await inEmbed(tab)(() => window.video.paused)) === (state === 'paused'),
    `the embed is ${state}`,
  );

/** Fails unless a playing embed pauses in a hidden tab, and plays again on the return. */
export async function checkEmbedFollows(tab) {
  await untilEmbed(tab, 'playing');
  await tab.hide();
  await untilEmbed(tab, 'paused');
  await tab.show();
  await untilEmbed(tab, 'playing');
}

export const wrap = (markup, attributes = '') =>
  `<visibility-video ${attributes}>${markup}</visibility-video>`;

/** Loads the library only now, as a tag manager might. */
export const loadLibrary = (tab) =>
  tab.evaluate(() => import('/dist/visibility-elements.js').then(() => {}));
