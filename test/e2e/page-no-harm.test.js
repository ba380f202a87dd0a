import { it } from 'node:test';
import { THROTTLE } from '../support/pages/canvas-loop.js';
import { SPACE } from '../support/pages/control.js';
import { assertAllRest, assertPacesKept } from '../support/pages/pace-table.js';
import { pageScript } from '../support/pages/page-script.js';
import { MODULE } from '../support/servers/site.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

const animated = (keyframes, markup, style = '') =>
  `<style>@keyframes move { ${keyframes} } .it { animation: move 60s linear infinite; ${style} }</style>${markup}`;

const CLIP = 'style="height: 20px; overflow: hidden"';

const ANIMATIONS = {
  'a ticker that starts beside its clip': animated(
    'from { transform: translateX(3000px) }',
    `<div ${CLIP}><p class="it">News</p></div>`,
  ),
  'credits that start below their clip': animated(
    'from { transform: translateY(3000px) }',
    `<div ${CLIP}><p class="it">Cast</p></div>`,
  ),
  'credits that roll by a margin': animated(
    'from { margin-top: 3000px }',
    `<div ${CLIP}><p class="it">Cast</p></div>`,
  ),
  'snow that falls from far above': animated(
    'from { top: -3000px }',
    '<p class="it">*</p>',
    'position: absolute; top: 0',
  ),
  'a fixed child of an offscreen animation': animated(
    'to { color: red }',
    `${SPACE}<div class="it">Text<p style="position: fixed; top: 0">Shown</p></div>`,
  ),
  'a cursor in the dark half of its blink': animated(
    'from, 90% { opacity: 0 }',
    '<p class="it">|</p>',
  ),
  'the same by visibility': animated('from, to { visibility: hidden }', '<p class="it">|</p>'),
  'a visible child of a hidden animation': animated(
    'to { rotate: 1turn }',
    '<div class="it" style="visibility: hidden"><p style="visibility: visible">+</p></div>',
  ),
  'a gradient that is defined offscreen': animated(
    'to { stop-color: red }',
    `<svg><rect width="40" height="40" fill="url(#g)"/></svg>${SPACE}
    <svg><linearGradient id="g"><stop class="it"/></linearGradient></svg>`,
  ),
  "a footer's fixed ::after": animated(
    'to { color: red }',
    `${SPACE}<style>footer::after { content: '+'; position: fixed; top: 0; animation: move 60s infinite }</style><footer>End</footer>`,
  ),
  'an animation in a modal dialog whose parent is transparent': animated(
    'to { color: red }',
    `<div style="opacity: 0"><dialog><p class="it">+</p></dialog></div><script>$('dialog').showModal()</script>`,
  ),
  'a faded bar whose iterations turn a slideshow': animated(
    'to { width: 0 }',
    `<div style="opacity: 0"><p class="it">-</p></div><script>$('div').addEventListener('animationiteration', () => {})</script>`,
  ),
  'an animation offscreen that ends': animated(
    'to { color: red }',
    `${SPACE}<p class="it">Text</p>`,
    'animation-iteration-count: 1',
  ),
};

/** A loop that paints a canvas which is out of sight, and does something else too. */
const besideCanvas =
  (wrap) =>
  (markup, code, setUp = '') =>
    `${markup}${SPACE}${wrap('<canvas id="far"></canvas>')}<script>${setUp};
    loop('it', (count, time) => { paint($('#far')); ${code} })</script>`;

const loopsThat = (page) => ({
  'write on screen': page('<p></p>', "$('p').textContent = count"),
  'write on screen once a second': page(
    '<p></p>',
    "if (time > due) { due = time + 1000; $('p').textContent = count }",
    'var due = 0',
  ),
  'commit after a message': page(
    '<p></p>',
    'port2.postMessage(count)',
    "var { port1, port2 } = new MessageChannel(); port1.onmessage = ({ data }) => ($('p').textContent = data)",
  ),
  'commit in a timeout': page('<p></p>', "setTimeout(() => ($('p').textContent = count))"),
  'write into a shadow root': page(
    '<p></p>',
    'root.textContent = count',
    "var root = $('p').attachShadow({ mode: 'open' })",
  ),
  'write into a style sheet': page(
    '<style></style>',
    "$('style').textContent = `:root { --at: ${count} }`",
  ),
  'write the title': page('', 'document.title = count'),
  "schedule a metronome's notes": page(
    '',
    'if (time > due) { due = time + 750; const note = new OscillatorNode(audio); note.start(); note.stop() }',
    'var audio = new AudioContext(), due = 0',
  ),
  'paint a captured canvas': page(
    '',
    '',
    "$('#far').getContext('2d'); var stream = $('#far').captureStream()",
  ),
});

const plain = besideCanvas((canvas) => canvas);

const OTHER_LOOPS = {
  'a canvas that is copied to one on screen': plain(
    '<canvas id="near"></canvas>',
    '',
    "loop('copy', () => $('#near').getContext('2d').drawImage($('#far'), 0, 0))",
  ),
  'a loop that scrolls the page': plain('', 'scrollTo(0, count % 2)'),
  'a loop that scrolls a strip on screen': plain(
    '<p style="overflow: hidden">WWWWWWWWWWWWWWW</p>',
    "$('p').scrollLeft = count % 20",
  ),
  'a canvas that is read as a pattern': plain(
    '',
    '',
    "loop('copy', () => new OffscreenCanvas(1, 1).getContext('2d').createPattern($('#far'), ''))",
  ),
  'a canvas that is read as a bitmap': plain(
    '',
    '',
    "setInterval(() => createImageBitmap($('#far')), 500)",
  ),
  'a loop that moves an object which a canvas on screen shows': `<canvas></canvas>${SPACE}<p></p><script>
    loop('it', (count) => ($('p').title = count)); loop('show', () => paint($('canvas')))</script>`,
  'a loop that draws nothing': "<script>loop('it', () => {})</script>",
  'a loop that brings something up from below': `<p style="position: absolute; top: 9000px">Up</p>
    <script>loop('it', (count) => ($('p').style.top = 9000 - count + 'px'))</script>`,
  'a loop that moves what is fixed': `<p style="position: fixed; top: 9000px">Up</p>
    <script>loop('it', (count) => ($('p').style.top = 9000 - count + 'px'))</script>`,
  'typing, whose timeouts draw by turns': `<p></p><script>(function type() {
    setTimeout(type, 30); if (count('it') % 2) $('p').textContent = counts.it })()</script>`,
  'an interval that asks for a frame to draw in': `<p></p>${SPACE}<i></i><script>setInterval(() => {
    $('i').textContent = count('it'); requestAnimationFrame(() => ($('p').textContent = counts.it)) }, 50)</script>`,
  'an interval that draws nothing': "<script>setInterval(count, 50, 'it')</script>",
  'a loop on screen that was started with one offscreen': `<p></p>${SPACE}<i></i><script>setTimeout(() => {
    loop('far', (count) => ($('i').textContent = count)); loop('it', (count) => ($('p').textContent = count)) })</script>`,
};

const below = (markup, draw) =>
  `${SPACE}${markup}<script>loop('it', (count) => { ${draw} })</script>`;

const RESTING = {
  'a loop that awaits each of its particles': `${SPACE}<canvas></canvas><script>(async function frame() {
    count('it'); for (let at = 0; at < 200; at++) await paint($('canvas')); requestAnimationFrame(frame) })()</script>`,
  'a loop that also moves an SVG with no box': below(
    '<p>+</p><svg style="display: none"><circle/></svg>',
    "$('p').title = count; $('circle').setAttribute('r', count)",
  ),
  'a loop that measures a copy at the root of the page, as GSAP does for such an SVG': below(
    '<p>+</p>',
    "$('p').title = count; document.documentElement.appendChild($('p').cloneNode()).remove()",
  ),
  'a skeleton whose gradient is in its own <defs>': animated(
    'to { stop-color: red }',
    `${SPACE}<svg><defs><linearGradient id="g"><stop class="it"/></linearGradient></defs><rect width="9" height="9" fill="url(#g)"/></svg>`,
  ),
  'a strip that moves by scrollLeft': below(
    '<p style="overflow: hidden">WWWWWWWWWWWWWWW</p>',
    "$('p').scrollLeft = count % 20",
  ),
  'a canvas that is cleared by its width': below(
    '<canvas></canvas>',
    "$('canvas').width = 99; $('canvas').getContext('2d').fillRect(0, 0, 9, 9)",
  ),
  'a canvas that is cleared under a scale': below(
    '<canvas></canvas>',
    "const pen = $('canvas').getContext('2d'); pen.setTransform(2, 0, 0, 2, 0, 0); pen.clearRect(0, 0, 150, 75)",
  ),
  'a loop whose start-up sent a request': `${SPACE}<canvas></canvas><script>setTimeout(() => {
    fetch('/favicon.ico'); loop('it', () => paint($('canvas'))) })</script>`,
  'an animation that a script made': `${SPACE}<p>+</p><script>$('p').animate({ rotate: '1turn' }, { duration: 6e4, iterations: Infinity })</script>`,
};

/** A clock on screen is no reason for another loop to run. */
const besideClock = (page) =>
  page('<p></p>', '', "setInterval(() => ($('p').textContent = Date.now()), 1000)");

inBrowsers('beside the same page with no script', { only: AUTOMATED }, (browser) => {
  it('the page script keeps the pace of animations that may be seen', () =>
    assertPacesKept(
      browser,
      pageScript(),
      ANIMATIONS,
      animated('to { color: red }', `${SPACE}<p class="it">Text</p>`),
    ));

  it('the page script keeps the pace of loops that also draw where it is seen or heard', () =>
    assertPacesKept(browser, pageScript(), loopsThat(plain), besideClock(plain)));

  it('the page script keeps the pace of other loops and timers that may be seen', () =>
    assertPacesKept(browser, pageScript(), OTHER_LOOPS, plain('', '')));

  it('the page script lets rest what only draws where nobody sees it', () =>
    assertAllRest(browser, pageScript(), RESTING));

  it('the throttle keeps the pace of loops that also draw outside their gate', () => {
    const gated = besideCanvas(
      (canvas) => `${MODULE}<visibility-gate watch="viewport">${canvas}</visibility-gate>`,
    );
    return assertPacesKept(browser, THROTTLE, loopsThat(gated), gated('', ''));
  });
});
