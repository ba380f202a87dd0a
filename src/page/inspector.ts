// What another script can read of the page script's verdicts. The two may come from different
// releases, so this may only gain members.

import type { Verdict } from '../throttle/decide/verdict.js';
import { after } from '../throttle/native.js';
import type { Kind } from '../throttle/observe/loop.js';
import type { PageScript } from './page-script.js';
import { elementOf, isAnimation } from './schedule/motion.js';

export interface InspectedLoop {
  readonly kind: Kind;
  readonly verdict: Verdict;
}

export interface InspectedCall {
  readonly loop: InspectedLoop;
  readonly delay: number;
  /** Whether another call follows from it. */
  readonly isLink: boolean;
}

export interface LoopListener {
  /** The page is asking for this call, so its code is on the stack. */
  onAsk(this: void, call: InspectedCall): void;
  onEnd(this: void, call: InspectedCall): void;
  /** The loop has just been judged by its drawing on these. */
  onVerdict(this: void, loop: InspectedLoop, targets: Iterable<Node>): void;
}

export interface Inspector {
  /** Each loop that rests then gets a frame, and so makes itself known. Returns a function that stops listening. */
  listen(listener: LoopListener): () => void;
  judge(loop: InspectedLoop): Verdict;
  /** The loops whose next frame is held back. */
  heldLoops(): InspectedLoop[];
  /** The endless animations, and the elements that move by themselves. */
  motion(): { element: Element; isAnimation: boolean; verdict: Verdict }[];
  /** Searches the document and its shadow roots. */
  find<Found extends Element>(selector: string): Found[];
  exceptions(): string | undefined;
  takeVisitorForIdle(isIdle: boolean): void;
  /** A timeout that is not taken for one of the page's. Returns a function that clears it. */
  after(delay: number, action: () => void): () => void;
}

export function inspectorOf(script: PageScript): Inspector {
  const { calls, frames, visitor } = script;
  return {
    listen({ onAsk, onEnd, onVerdict }) {
      calls.onAsk.add(onAsk);
      calls.onEnd.push(onEnd);
      script.onVerdict.add(onVerdict);
      frames.giveFrames();
      return () => {
        calls.onAsk.delete(onAsk);
        calls.onEnd = calls.onEnd.filter((each) => each !== onEnd);
        script.onVerdict.delete(onVerdict);
      };
    },
    judge: script.judgeLoop.bind(script),
    heldLoops: () => frames.heldLoops,
    motion: () =>
      script.motion.all.map((moving) => ({
        element: elementOf(moving),
        isAnimation: isAnimation(moving),
        verdict: script.judgeMotion(moving),
      })),
    find: (selector) => script.trees.find(selector),
    exceptions: () => script.settings.except,
    takeVisitorForIdle(isIdle) {
      visitor.isTakenForIdle = isIdle;
      visitor.update();
    },
    after,
  };
}
