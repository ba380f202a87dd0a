import { drawWave } from './wave.js';

// A second is a whole number of frames. A timer of exactly that could follow a frame each time,
// and the throttle would take the number that it writes for the loop's own drawing.
const COUNT_MS = 1007;

/** Starts a copy of the script on each canvas of a card, and shows its frames a second. */
export function compareFrameRates(card) {
  card.querySelectorAll('canvas').forEach((canvas, index) => {
    let frames = 0;
    drawWave(canvas, () => frames++);
    // If the loop wrote this number itself, it would draw outside the gate, and so never be slowed.
    setInterval(() => {
      card.querySelectorAll('.pair output')[index].value = Math.round((frames * 1000) / COUNT_MS);
      frames = 0;
    }, COUNT_MS);
  });
}
