// The throttle goes first, before any script can keep the browser's own functions.
import '../src/throttle/index.ts';
import '../src/index.ts';
import { register as registerSwiper } from 'swiper/element/bundle';
import { compareFrameRates } from './frame-rates.js';
import { logEvents } from './log.js';
import { compareClips } from './clips.js';
import { addBadge, addPlayground } from './playground.js';

const $ = (selector) => document.querySelector(selector);

// A list is a choice, text is an example for a text field, and `true` is a checkbox.
const SIGNALS = {
  watch: ['', 'focus', 'viewport', 'focus viewport'],
  'idle-after': '5s',
  grace: '3s',
};

const gate = $('#gate visibility-gate');
const video = $('#video visibility-video');
const timer = $('#timer visibility-timer');

const clip = new URL('./clip.webm', import.meta.url).href;
for (const player of [
  video,
  ...document.querySelectorAll('#rest visibility-video, #feed video, #moving video'),
]) {
  player.setAttribute('src', clip);
}

registerSwiper();
addBadge($('#rest visibility-gate'));
$('#rest visibility-timer').addEventListener(
  'tick',
  ({ target, count }) => (target.textContent = count),
);

addPlayground($('#scripts visibility-gate'), { 'frame-interval': '250ms', 'idle-after': '3s' });
addPlayground(gate, {
  mode: ['', 'pause', 'latch', 'unmount'],
  'hidden-title': 'Come back!',
  ...SIGNALS,
});
addPlayground(video, {
  resume: ['', 'live', 'manual'],
  ...SIGNALS,
  autoplay: true,
  muted: true,
  loop: true,
  controls: true,
  'keep-active': true,
});
addPlayground(timer, {
  interval: '1s',
  'hidden-interval': '10s',
  'catch-up': ['', 'always', 'never'],
  ...SIGNALS,
  immediate: true,
  aligned: true,
  paused: true,
});

addPlayground($('#prompt visibility-gate'), { 'idle-after': '10s', wake: ['', 'click'] });
addPlayground($('#moving visibility-gate'), SIGNALS);
addPlayground($('#lazy visibility-gate'), {
  'viewport-margin': '100px',
  'viewport-threshold': '50%',
});
addPlayground($('#feed visibility-video'), {
  group: 'feed',
  'viewport-threshold': '50%',
  autoplay: true,
});
addPlayground($('#score visibility-timer'), { poll: 'score.txt', interval: '2s', timeout: '5s' });

let deleted = 0;
$('#delete').addEventListener(
  'click',
  () => ($('#deleted').textContent = `Drafts deleted: ${++deleted}`),
);
$('#lazy visibility-gate').addEventListener('statechange', ({ state }) => {
  if (state === 'visible') $('#stamped').textContent = 'Stamped.';
});

compareFrameRates($('#scripts'));
compareClips($('#moving'));
logEvents($('#log'), [gate, video, timer]);

timer.addEventListener('tick', ({ count, reason, elapsed }) => {
  $('#last-tick').textContent = `Tick ${count}: ${reason}, after ${(elapsed / 1000).toFixed(1)} s`;
});
