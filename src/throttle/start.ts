// Joins the throttle's three steps. The page script has the same three, in src/page/start.ts.
//
//   1. observe/    what did one call of a loop draw on?
//   2. decide/     from those facts: does the loop run, or is it slowed, and why?
//   3. schedule/   hand its next frame to the browser, or hold it back

import { decideInGates, gatedLoopFactsOf } from './decide/gates.js';
import { Calls } from './observe/calls.js';
import { watchCanvases } from './observe/canvases.js';
import { watchDomChanges } from './observe/dom-changes.js';
import { watchGates } from './observe/gates.js';
import { watchInput } from './observe/input.js';
import { watchWebAudio } from './observe/sound.js';
import { Trees } from './observe/trees.js';
import { Frames } from './schedule/frames.js';

export function startThrottle(): void {
  let inputAt = -Infinity;

  const calls = new Calls({ hearsTimeouts: false });
  const trees = new Trees();
  watchDomChanges(calls, trees);
  watchCanvases(calls);
  watchWebAudio(calls);

  const frames = new Frames(calls, {
    isNeeded: () => closedGates.size > 0,
    judge: (loop) =>
      loop.judge((observation) =>
        decideInGates(gatedLoopFactsOf(loop, observation, calls, performance.now() - inputAt)),
      ),
  });

  const closedGates = watchGates(trees, () => frames.review());
  watchInput(calls, (event) => {
    inputAt = event.timeStamp;
    frames.onInput(event);
  });
}
