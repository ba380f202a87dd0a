import { drawWave } from './wave.js';

/** Starts a copy of the script on each canvas of a card, and shows its frames a second. */
export function compareFrameRates(card) {
  card.querySelectorAll('canvas').forEach((canvas, index) => {
    let frames = 0;
    drawWave(canvas, () => frames++);
    // If the loop wrote this number itself, it would draw outside the gate, and so never be slowed.
    setInterval(() => {
      card.querySelectorAll('.pair output')[index].value = frames;
      frames = 0;
    }, 1000);
  });
}
