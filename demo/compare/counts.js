// Counts the callbacks that the page's own scripts get. The page round this one shows the counts.

let counts = { frames: 0, timers: 0 };

function count(name, kind) {
  const request = window[name];
  window[name] = (callback, ...rest) =>
    request(
      (...args) => {
        counts[kind]++;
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
