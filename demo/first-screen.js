/** Brings the three elements of a section to life, and says what each did during the latest absence. */
export function startThreeElements(section) {
  const $ = (selector) => section.querySelector(selector);
  const [gate, video, timer] = ['visibility-gate', 'video', 'visibility-timer'].map($);
  let ticks = 0;
  let left;

  timer.addEventListener('tick', ({ count }) => (timer.textContent = ticks = count));

  // The gate hears of a return first, so the timer has not yet ticked for that.
  gate.addEventListener('statechange', ({ state, previous, duration }) => {
    if (state !== 'visible') left = { ticks, position: video.currentTime };
    if (state !== 'visible' || !left) return;
    const played = Math.max(video.currentTime - left.position, 0);
    $('#gate-story').textContent = `Was ${previous} for ${Math.round(duration / 1000)} s`;
    $('#video-story').textContent = `Played for ${played.toFixed(1)} s`;
    $('#timer-story').textContent = `Ticked ${ticks - left.ticks} times`;
    section.classList.add('has-been-away');
  });
}
