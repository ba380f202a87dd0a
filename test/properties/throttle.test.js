import '../../src/gate/index.ts';
import {
  inputAt,
  installThrottle,
  reported,
  runFrames,
  switchedGate,
} from '../support/fakes/fake-frames.js';
import { expect, mount } from '../support/unit.js';
import { forAnySteps } from './check.js';

const PLACES = [0, 1, 'outside', 'nowhere'];

const STEPS = {
  loop: [0, 0, 1, ...PLACES],
  once: PLACES,
  cancel: [0, 1, 2],
  /** What the next callback does besides drawing. */
  plan: ['throw', 'cancel another', 'cancel itself', 'fork', 'open', 'move out'],
  open: [0, 1],
  close: [0, 1],
  input: [null],
  wait: [16, 200, 300, 1300],
};

describe('the throttle', () => {
  before(installThrottle);

  it('runs each callback that is not cancelled exactly once, and no other', async () => {
    let lateFrames = 0;
    await forAnySteps(STEPS, async (steps, clock) => {
      inputAt(-Infinity);
      const gates = ['', 'frame-interval="1h"'].map((each) => switchedGate(clock, each));
      const places = { ...gates, outside: mount('<div><p></p></div>') };
      const requests = [];
      const waiting = () => requests.filter(({ runs, cancelled }) => !runs && !cancelled);
      let plan;
      let thrown = 0;
      let ending = false;
      reported.length = 0;
      gates[0].close();

      function cancel(request) {
        if (!request) return;
        request.cancelled = true;
        cancelAnimationFrame(request.id);
      }

      function request(place, repeats) {
        const askedAt = performance.now();
        const entry = { runs: 0, cancelled: false };
        entry.id = requestAnimationFrame((time) => {
          entry.runs++;
          if (time - askedAt > 200) lateFrames++;
          const now = plan;
          plan = undefined;
          if (now === 'move out') place = 'outside';
          if (repeats && !ending) request(place, true);
          if (places[place]) places[place].lastChild.title = time;
          if (now === 'fork' && !ending) request(place, false);
          if (now === 'open') gates[0].open();
          if (now === 'cancel another') cancel(waiting()[0]);
          if (now === 'cancel itself') cancelAnimationFrame(entry.id);
          if (now === 'throw') throw new Error(`Error ${++thrown}`);
        });
        requests.push(entry);
      }

      const actions = {
        loop: (place) => request(place, true),
        once: (place) => request(place, false),
        cancel: (index) => cancel(waiting()[index]),
        plan: (what) => (plan = what),
        open: (index) => gates[index].open(),
        close: (index) => gates[index].close(),
        input: () => inputAt(performance.now()),
        wait: (milliseconds) => runFrames(clock, milliseconds),
      };
      for (const [name, value] of steps) await actions[name](value);

      ending = true;
      for (const gate of gates) gate.open();
      await runFrames(clock, 16);
      expect(waiting()).to.eql([]);
      clock.tick(3_600_000);
      await runFrames(clock, 16);
      expect(requests.filter(({ runs, cancelled }) => runs !== (cancelled ? 0 : 1))).to.eql([]);
      expect(new Set(requests.map(({ id }) => id)).size).to.equal(requests.length);
      expect(reported.length).to.equal(thrown);
    });
    // Or else the steps never got a frame held back, and prove nothing.
    expect(lateFrames).to.be.above(100);
  });
});
