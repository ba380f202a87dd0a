// Counts the callbacks that the page's own scripts get. The page around this one shows the counts.

let counts = { frames: 0, timers: 0 };
const calledAt = { frames: 0, timers: 0 };

function count(name, kind) {
  const request = window[name];
  window[name] = (callback, ...rest) =>
    request(
      (...args) => {
        // The calls of one batch wake the page once.
        if (kind === 'frames' || performance.now() - calledAt[kind] > 20) counts[kind]++;
        calledAt[kind] = performance.now();
        callback(...args);
      },
      ...rest,
    );
}

count('requestAnimationFrame', 'frames');
count('setTimeout', 'timers');
count('setInterval', 'timers');

const isRunning = ({ playState, playbackRate }) => playState === 'running' && playbackRate !== 0;

window.takeCounts = () => {
  const taken = { ...counts, animations: document.getAnimations().filter(isRunning).length };
  counts = { frames: 0, timers: 0 };
  return taken;
};
