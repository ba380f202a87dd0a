// Finds the animations and the movers of a whole page, and keeps those at rest that nobody can see.

import { attempt } from '../core/attempt.js';
import {
  ANY_MOVER,
  moverOf,
  restMover,
  runsForEver,
  stopAnimation,
  targetOf,
  type Resume,
} from '../motion/motion.js';
import { closedGatesRound } from '../throttle/gate-rule.js';
import { treesOfPage } from '../throttle/trees.js';
import { fadedAmong } from './faded.js';
import { findAll } from './find.js';
import { log } from './log.js';
import { isExcepted, isSeen } from './sight.js';

type Moving = Animation | Element;

const resting = new Map<Moving, Resume>();

const isAnimation = (moving: Moving): moving is Animation => moving instanceof Animation;

const elementOf = (moving: Moving): Element => (isAnimation(moving) ? targetOf(moving) : moving);

function stop(moving: Moving): Resume {
  if (isAnimation(moving)) return stopAnimation(moving);
  const { stop, resume } = restMover(moving);
  stop();
  return resume;
}

function restOnly(unseen: Moving[]): void {
  const wanted = new Set(unseen);
  for (const [moving, resume] of resting) {
    if (wanted.delete(moving)) continue;
    resting.delete(moving);
    attempt(resume);
    log(false, 'motion', elementOf(moving));
  }
  for (const moving of wanted) {
    resting.set(moving, stop(moving));
    log(true, 'motion', elementOf(moving));
  }
}

let movers: Element[];
let searchedTrees: unknown;
let searchedCount: number;

/** This search is dear in a large page. So it is repeated only when elements come or go, or with that for shadow roots. */
function findMovers(): Element[] {
  const trees = treesOfPage();
  const count = document.getElementsByTagName('*').length;
  if (trees !== searchedTrees || count !== searchedCount) movers = findAll(ANY_MOVER);
  searchedTrees = trees;
  searchedCount = count;
  return movers;
}

export function restUnseen(): void {
  const animations = treesOfPage().flatMap((tree) => tree.getAnimations());
  const isFaded = fadedAmong(animations);
  const unseen: Moving[] = animations.filter((animation) => {
    const target = targetOf(animation);
    const moves = resting.has(animation) || runsForEver(animation);
    return moves && (!isSeen(target) || (isFaded(animation) && !isExcepted(target)));
  });
  for (const element of findMovers()) {
    attempt(() => {
      const moves = resting.has(element) || moverOf(element)?.isRunning(element);
      if (moves && !isSeen(element)) unseen.push(element);
    });
  }
  restOnly(unseen);
}

/** A closed gate has left alone what was at rest already, so that stays with us. */
export function resumeOutsideGates(): void {
  restOnly([...resting.keys()].filter((moving) => closedGatesRound(elementOf(moving)).length));
}
