/** An ordinary frame loop, which knows nothing of gates. */
export function drawWave(canvas, onFrame) {
  const pen = canvas.getContext('2d');
  requestAnimationFrame(function draw(time) {
    requestAnimationFrame(draw);
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.beginPath();
    for (let x = 0; x <= canvas.width; x += 3)
      pen.lineTo(x, 75 + 55 * Math.sin((x + time / 6) / 30));
    Object.assign(pen, { lineWidth: 5, strokeStyle: '#17976d' }).stroke();
    onFrame();
  });
}
