/** Brings the three elements of a section to life, and says what each did during the latest absence. */
export function startThreeElements(section) {
  const $ = (selector) => section.querySelector(selector);
  const [gate, video, timer] = ['visibility-gate', 'video', 'visibility-timer'].map($);
  let ticksAway = 0;
  let leftAt;

  timer.addEventListener('tick', ({ count, state }) => {
    timer.textContent = count;
    if (state !== 'visible') ticksAway++;
  });

  gate.addEventListener('statechange', ({ state, previous, duration }) => {
    if (state !== 'visible') leftAt = video.currentTime;
    if (state !== 'visible' || leftAt === undefined) return;
    const played = Math.max(video.currentTime - leftAt, 0);
    $('#gate-story').textContent = `Was ${previous} for ${Math.round(duration / 1000)} s`;
    $('#video-story').textContent = `Played for ${played.toFixed(1)} s`;
    $('#timer-story').textContent = `Ticked ${ticksAway} times`;
    section.classList.add('has-been-away');
  });
}
