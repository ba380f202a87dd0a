export const THROTTLE = '<script src="/dist/visibility-throttle.js"></script>';

/** A loop that knows nothing of gates, and counts its frames in `drawn`. */
export const LOOP_SCRIPT = `<script>
  var drawn = 0;
  (function draw(time) {
    requestAnimationFrame(draw);
    const pen = $('#scene').getContext('2d');
    pen.clearRect(0, 0, 700, 200);
    pen.beginPath();
    for (let x = 0; x < 700; x++) pen.lineTo(x, 100 + 80 * Math.sin((x + time / 10) / 30));
    pen.stroke();
    drawn++;
    window.alsoDraw?.(time);
  })(0);
</script>`;

export const CANVAS_LOOP = `<canvas id="scene" width="700" height="200"></canvas>${LOOP_SCRIPT}`;

/**
 * Resolves with how often `drawn` grew during so many of the browser's own frames. A share of
 * those, unlike a rate, does not depend on the speed of the machine.
 */
export async function drawnIn(frames) {
  await new Promise(requestAnimationFrame);
  const before = window.drawn;
  for (let count = 0; count < frames; count++) await new Promise(requestAnimationFrame);
  return window.drawn - before;
}

/** Resolves with how often `drawn` grew in a second. */
export async function drawnInASecond() {
  const before = window.drawn;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return window.drawn - before;
}
