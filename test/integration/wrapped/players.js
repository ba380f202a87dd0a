// Players from npm, each set up as its own docs say. `markup` gets the clip's address. A script
// sets `window.player` to what the page would call `play()` and `pause()` on, and `goFullscreen`,
// unless the first element does both. `embed` means that it plays in a
// frame, and `facade` that it makes that frame on a click.

const video = (src, attributes = '') =>
  `<video ${attributes} src="${src}" width="320" loop></video>`;

/** Lets clips play with no click. They have sound, so that no browser pauses them by itself. */
export const SOUND = {
  flags: ['--autoplay-policy=no-user-gesture-required'],
  prefs: { 'media.autoplay.default': 0 },
};

export const PLAYERS = {
  '<video>': { markup: video },
  'a MediaStream': {
    markup: () => '<video width="320" height="180"></video>',
    script: `const canvas = document.createElement('canvas');
      const pen = canvas.getContext('2d');
      setInterval(() => pen.fillRect(Math.random() * 300, 0, 9, 9), 50);
      setTimeout(() => ($('video').srcObject = canvas.captureStream()), 500);`,
  },
  'video.js': {
    markup: (
      src,
    ) => `<video id="film" class="video-js" width="320" height="180" loop data-setup="{}">
      <source src="${src}" type="video/webm"></video>`,
    script: `import 'video.js/dist/video-js.css'; import videojs from 'video.js';
      window.player = videojs('film');
      window.goFullscreen = () => player.requestFullscreen();`,
  },
  Plyr: {
    markup: (src) => video(src, 'controls'),
    script: `import 'plyr/dist/plyr.css'; import Plyr from 'plyr';
      window.player = new Plyr('video', { loadSprite: false, loop: { active: true } });
      window.goFullscreen = () => player.fullscreen.enter();`,
  },
  Vidstack: {
    markup: (src) =>
      `<media-player src="${src}" loop><media-provider></media-provider></media-player>`,
    script: `import 'vidstack/player/styles/base.css'; import 'vidstack/player';
      $('media-player').addEventListener('play-fail', () => $('[state]') && console.error('play-fail'));
      window.goFullscreen = () => $('media-player').enterFullscreen();`,
  },
  'media-chrome': {
    markup: (src) => `<media-controller>${video(src, 'slot="media"')}
      <media-control-bar><media-play-button></media-play-button></media-control-bar></media-controller>`,
    script: "import 'media-chrome'; window.player = $('video');",
  },
  MediaElement: {
    markup: video,
    script: `import 'mediaelement/build/mediaelementplayer.css'; import 'mediaelement/full';
      window.player = new MediaElementPlayer($('video'), { iconSprite: '', loop: true });
      window.goFullscreen = () => player.enterFullScreen();`,
  },
  'mux-video': {
    markup: (src) => `<mux-video src="${src}" loop disable-tracking disable-cookies></mux-video>`,
    script: "import '@mux/mux-video';",
  },
  'react-player': {
    markup: (src) => `<div data-src="${src}"></div>`,
    script: `import { createRoot } from 'react-dom/client'; import ReactPlayer from 'react-player';
      createRoot($('[data-src]')).render(
        <ReactPlayer src={$('[data-src]').dataset.src} loop ref={(video) => void (window.player = video)} />);`,
  },
  'youtube-video-element': {
    embed: true,
    markup: () =>
      '<youtube-video src="https://www.youtube.com/watch?v=abcdefghijk"></youtube-video>',
    script: "import 'youtube-video-element';",
  },
  'vimeo-video-element': {
    embed: true,
    markup: () => '<vimeo-video src="https://vimeo.com/1"></vimeo-video>',
    script: "import 'vimeo-video-element';",
  },
  'lite-youtube-embed': {
    embed: true,
    facade: true,
    markup: () => '<lite-youtube videoid="abcdefghijk"></lite-youtube>',
    script: "import 'lite-youtube-embed/src/lite-yt-embed.css'; import 'lite-youtube-embed';",
  },
  'lite-youtube-embed with js-api': {
    embed: true,
    facade: true,
    markup: () => '<lite-youtube videoid="abcdefghijk" js-api></lite-youtube>',
    script: "import 'lite-youtube-embed/src/lite-yt-embed.css'; import 'lite-youtube-embed';",
  },
  '@justinribeiro/lite-youtube': {
    embed: true,
    facade: true,
    markup: () => '<lite-youtube videoid="abcdefghijk"></lite-youtube>',
    script: "import '@justinribeiro/lite-youtube';",
  },
};
