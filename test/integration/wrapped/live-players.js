// Players of live streams, in a wrapper.

const script = (path) => `<script src="/test/integration/wrapped/node_modules/${path}"></script>`;
export const HLS = script('hls.js/dist/hls.js');
export const LIBRARIES =
  HLS + script('video.js/dist/video.js') + script('shaka-player/dist/shaka-player.compiled.js');

/** Each with its defaults. It gets the <video> as `video`. */
export const PLAYERS = {
  'hls.js': (src) => `const hls = new Hls(); hls.loadSource('${src}'); hls.attachMedia(video)`,
  'video.js': (src) => `videojs(video).src({ src: '${src}', type: 'application/x-mpegURL' })`,
  Shaka: (src) =>
    `const player = new shaka.Player(); player.attach(video).then(() => player.load('${src}'))`,
  "Chromium's own": (src) => `video.src = '${src}'`,
};

export const wrapped = (
  code,
) => `<visibility-video resume="live"><video autoplay width="64"></video></visibility-video>
  <script>{ const video = document.currentScript.previousElementSibling.firstChild; ${code} }</script>`;

export const untilAllPlay = (tab) =>
  tab.until(() =>
    [...document.querySelectorAll('video')].every(
      (video) => !video.paused && video.played.length && video.readyState > 2,
    ),
  );
