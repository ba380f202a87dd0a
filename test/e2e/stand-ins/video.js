// Not a real video, which a browser might pause by itself and so hide a fault of ours.

window.options = new URLSearchParams(location.search);

/** Its `onchange` hears each start and stop, and its `onprogress` the time while it plays. */
window.video = {
  paused: true,
  currentTime: 0,
  play: async () => setPaused(false),
  pause: async () => setPaused(true),
};

function setPaused(paused) {
  if (window.video.paused === paused) return;
  window.video.paused = paused;
  window.video.onchange();
}

setInterval(() => {
  if (window.video.paused) return;
  window.video.currentTime += 0.1;
  window.video.onprogress();
}, 100);
