// YouTube's embed. It has one session, whose id every greeting replaces, and it introduces itself
// only once. With `&old` it does not answer a later greeting, and with `&refuse` it may not play.
// With `&gone` its video is unavailable. What happens before the first greeting is replayed after it.

/* global video, options */

const subscribed = new Set();
let id = options.has('widgetid') ? Number(options.get('widgetid')) : undefined;
let greeted = false;
let playerState = -1;

const post = (event, info) =>
  parent.postMessage(JSON.stringify({ event, info, channel: 'widget', id }), '*');
const backlog = [];
const send = (event, info) => (greeted ? post(event, info) : backlog.push([event, info]));
const emit = (event, info) => subscribed.has(event) && send(event, info);

function setState(state) {
  playerState = state;
  send('infoDelivery', { playerState });
  emit('onStateChange', state);
}

function stopIn(state) {
  Object.assign(video, { paused: true, currentTime: 0 });
  setState(state);
}

const commands = {
  addEventListener: (type) => subscribed.add(type),
  removeEventListener: (type) => subscribed.delete(type),
  pauseVideo: () => video.pause(),
  playVideo() {
    if (options.has('refuse')) emit('onAutoplayBlocked');
    else if (!options.has('gone')) video.play();
  },
  stopVideo: () => stopIn(-1),
  cueVideoById: () => stopIn(5),
};

function onMessage({ data }) {
  const message = JSON.parse(data);
  if (message.event === 'command') commands[message.func]?.(...message.args);
  if (message.event !== 'listening') return;
  id = message.id;
  if (greeted) return options.has('old') || send('alreadyInitialized');
  greeted = true;
  const apiInterface = [...Object.keys(commands), 'mute', 'unMute', 'setVolume', 'seekTo'];
  send('initialDelivery', { apiInterface, playerState, currentTime: video.currentTime });
  send('onReady');
  for (const message of backlog) post(...message);
}

video.onchange = () => (video.paused ? [2] : [3, 1]).forEach(setState);
video.onprogress = () => send('infoDelivery', { currentTime: video.currentTime });
if (options.has('gone')) send('onError', 150);
else if (options.get('autoplay') === '1') video.play();

// The real player starts to listen some time after its document has loaded.
if (options.get('enablejsapi') === '1') {
  setTimeout(() => {
    addEventListener('message', onMessage);
    if (id !== undefined) post('readyToListen');
  }, 300);
}
