// Vimeo's embed. It keeps one set of subscriptions for the whole parent page, so whoever removes
// one removes it for all. With `&refuse` it may not play.

/* global video, options */

const subscribed = new Set();
const send = (message) => parent.postMessage(JSON.stringify(message), '*');
const emit = (event) =>
  subscribed.has(event) && send({ event, data: { seconds: video.currentTime, duration: 600 } });

const values = { getDuration: 600, getMuted: false, getVolume: 1, getTextTracks: [] };

const methods = {
  getPaused: () => video.paused,
  getCurrentTime: () => video.currentTime,
  pause: () => void video.pause(),
  play: () => void video.play(),
};

addEventListener('message', ({ data }) => {
  // Some versions of the client put the value in a list.
  const [method, value] = [data.method, data.value].flat();
  if (method === 'addEventListener') {
    subscribed.add(value);
    if (value === 'loaded') emit('loaded');
  } else if (method === 'removeEventListener') {
    subscribed.delete(value);
  } else if (method === 'play' && options.has('refuse')) {
    send({ event: 'error', data: { method, name: 'NotAllowedError' } });
  } else {
    send({ method, value: methods[method]?.() ?? values[method] });
  }
});

video.onchange = () => (video.paused ? ['pause'] : ['play', 'playing']).forEach(emit);
video.onprogress = () => emit('timeupdate');
if (options.get('autoplay') === '1') video.play();
send({ event: 'ready' });
