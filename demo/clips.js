/** Starts the clips of a card when it comes into view, and counts the seconds that each has played. */
export function compareClips(card) {
  const videos = card.querySelectorAll('video');
  card.querySelector('visibility-gate').addEventListener('statechange', function start({ state }) {
    if (state !== 'visible') return;
    this.removeEventListener('statechange', start);
    for (const video of videos) video.play().catch(() => {});
  });

  for (const [index, video] of videos.entries()) {
    const output = card.querySelectorAll('.pair output')[index];
    let position = 0;
    let played = 0;
    video.addEventListener('timeupdate', () => {
      // The position jumps back when the clip loops.
      played += Math.max(video.currentTime - position, 0);
      position = video.currentTime;
      output.value = played.toFixed(1);
    });
  }
}
