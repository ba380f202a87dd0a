import '../../../src/gate/index.ts';
import {
  inputAt,
  installThrottle,
  reported,
  requested,
  runFrames,
  switchedGate,
} from '../../support/fakes/fake-frames.js';
import { afterTest, expect, fakeClock, mount, nextTask } from '../../support/unit.js';

/** Frames in 4,096 ms. */
const [FULL_SPEED, SLOW] = [256, 16];

const paint = (canvas) => canvas.getContext('2d').fillRect(0, 0, 1, 1);

describe('with the throttle, a frame loop', () => {
  let clock;
  let gate;
  let outside;
  let frames;
  let frameId;
  before(installThrottle);
  beforeEach(() => {
    clock = fakeClock();
    inputAt(-Infinity);
    gate = switchedGate(clock);
    outside = mount('<div><canvas></canvas><p></p></div>');
    gate.close();
    afterTest(() => cancelAnimationFrame(frameId));
  });

  function loop(draw) {
    frameId = requestAnimationFrame(() => loop(draw));
    frames++;
    draw();
  }

  async function framesIn(milliseconds) {
    frames = 0;
    await runFrames(clock, milliseconds);
    return frames;
  }

  async function settledSpeed() {
    await framesIn(2000);
    return framesIn(4096);
  }

  const WAYS_TO_DRAW = {
    'paints a canvas': (part) => paint(part.firstChild),
    'sets a style': (part) => (part.lastChild.style.width = `${frames}px`),
    'sets a text': (part) => (part.lastChild.textContent = frames),
    'replaces a child': (part) => part.lastChild.replaceWith(document.createElement('p')),
    'changes a shadow root': ({ lastChild }) =>
      ((lastChild.shadowRoot ?? lastChild.attachShadow({ mode: 'open' })).innerHTML = frames),
    'paints through an OffscreenCanvas': (part) =>
      paint((part.offscreen ??= part.firstChild.transferControlToOffscreen())),
    'paints after an await': async (part) => paint(await part.firstChild),
  };

  for (const [name, draw] of Object.entries(WAYS_TO_DRAW)) {
    it(`that ${name} in a closed gate is slow until that opens`, async () => {
      loop(() => draw(gate));
      expect(await settledSpeed()).to.equal(SLOW);
      gate.open();
      expect(await framesIn(160)).to.equal(10);
    });

    it(`that also ${name} outside gets every frame from the next on`, async () => {
      let part;
      loop(() => (paint(gate.firstChild), part && draw(part)));
      expect(await settledSpeed()).to.equal(SLOW);
      await draw((part = outside));
      await framesIn(256);
      expect(await framesIn(4096)).to.equal(FULL_SPEED);
    });
  }

  for (const [name, draw] of Object.entries({
    nothing() {},
    'on a canvas that is not in the page': () => paint(document.createElement('canvas')),
    'in the placeholder': () => (gate.lastChild.slot = 'idle'),
  })) {
    it(`that draws ${name} is never slowed`, async () => {
      loop(draw);
      expect(await settledSpeed()).to.equal(FULL_SPEED);
    });
  }

  it('is slowed although it uses a buffer, and draws only in every third frame', async () => {
    loop(() => (paint(new OffscreenCanvas(1, 1)), frames % 3 || paint(gate.firstChild)));
    expect(await settledSpeed()).to.equal(SLOW);
  });

  it('is slowed if it awaits its frames', async () => {
    (async () => {
      for (; ; frames++) {
        await new Promise((resolve) => (frameId = requestAnimationFrame(resolve)));
        paint(gate.firstChild);
      }
    })();
    expect(await settledSpeed()).to.equal(SLOW);
  });

  it('follows the shortest interval of the gates that it draws in by turns', async () => {
    const other = switchedGate(clock, 'frame-interval="1h"');
    gate.frameInterval = '512ms';
    other.close();
    loop(() => paint((frames % 2 ? gate : other).firstChild));
    expect(await settledSpeed()).to.equal(8);
  });

  for (const interval of ['1h', '1000h']) {
    it(`stops with frame-interval="${interval}", until its gate is removed`, async () => {
      gate.frameInterval = interval;
      loop(() => paint(gate.firstChild));
      expect(await settledSpeed()).to.equal(0);
      gate.remove();
      await nextTask();
      expect(await framesIn(160)).to.equal(10);
    });
  }

  for (const type of ['pointermove', 'keydown', 'scroll']) {
    it(`gets every frame for half a second after a ${type}`, async () => {
      loop(() => paint(gate.firstChild));
      await settledSpeed();
      inputAt(performance.now(), type);
      expect([await framesIn(512), await framesIn(4096)]).to.eql([32, SLOW]);
    });
  }

  it('gets a frame at once on input', async () => {
    loop(() => paint(gate.firstChild));
    await settledSpeed();
    frames = 0;
    inputAt(performance.now());
    expect(frames).to.equal(1);
  });

  it('is judged apart from one that the same callback started', async () => {
    let waits = 0;
    let waitId;
    const wait = () => (waits++, (waitId = requestAnimationFrame(wait)));
    afterTest(() => cancelAnimationFrame(waitId));
    gate.frameInterval = '1h';
    requestAnimationFrame(() => (loop(() => paint(gate.firstChild)), wait()));
    expect(await settledSpeed()).to.equal(0);
    expect(waits).to.be.above(FULL_SPEED);
  });

  it('can be cancelled while its frame is held back', async () => {
    loop(() => paint(gate.firstChild));
    await settledSpeed();
    cancelAnimationFrame(String(frameId));
    gate.open();
    expect(await framesIn(1000)).to.equal(0);
  });

  it('is slowed although it throws, and each error is reported', async () => {
    loop(() => {
      paint(gate.firstChild);
      if (frames % 4 === 3) throw new Error('Its own');
    });
    await framesIn(2000);
    reported.length = 0;
    expect([await framesIn(4096), reported.length]).to.eql([SLOW, SLOW / 4]);
  });

  it('hands its own callback to the browser while no gate is closed', () => {
    gate.open();
    const callback = () => {};
    frameId = requestAnimationFrame(callback);
    expect(requested().at(-1)).to.equal(callback);
  });

  it("gets the browser's error for what is no function", () => {
    expect(() => requestAnimationFrame(null)).to.throw(TypeError);
  });
});
