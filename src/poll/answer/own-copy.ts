// Finds the timer itself in an answer, such as in its own page.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { POLLING } from './parse.js';
import { SetupError } from './setup-error.js';
import { parseAddress, resolveAddress, type Source } from '../../timer/source.js';

function copiesIn(root: ParentNode, timer: Element, { address }: Source): Element[] {
  const isCopy = (other: Element): boolean => {
    try {
      return (
        other.getAttribute('select') === timer.getAttribute('select') &&
        resolveAddress(parseAddress(other.getAttribute('poll'), 'poll') ?? 'about:blank').href ===
          resolveAddress(address).href
      );
    } catch {
      return false;
    }
  };
  return [...unclobbered(root).querySelectorAll(POLLING)].filter(isCopy);
}

/** For each timer, the id or else the other text of the largest element that holds it and no other. */
function surroundings(timers: Element[]): string[] {
  return timers.map((timer, index) => {
    const neighbours = [timers[index - 1], timers[index + 1]];
    let row = timer;
    for (let outer; !unclobbered(row).id && (outer = unclobbered(row).parentElement); row = outer) {
      const around = unclobbered(outer);
      if (neighbours.some((other) => other && around.contains(other))) break;
    }
    const range = unclobbered(row).ownerDocument.createRange();
    const textOn = (side: 'setEndBefore' | 'setStartAfter'): string => {
      range.selectNode(row);
      range[side](timer);
      return String(range).replace(/\s/g, '');
    };
    return unclobbered(row).id || textOn('setEndBefore') + textOn('setStartAfter');
  });
}

function tellApart(timer: Element, ours: Element[], theirs: Element[]): Element {
  const [before, after] = [surroundings(ours), surroundings(theirs)];
  const index = ours.indexOf(timer);
  const isSole = (marks: string[]): boolean =>
    marks.filter((mark) => mark === before[index]).length === 1;
  if (isSole(before) && isSole(after)) return theirs[after.indexOf(before[index]!)]!;
  const stayed = (mark: string, place: number): boolean =>
    mark === after[place] || !after.includes(mark);
  if (before.length === after.length && before.every(stayed) && theirs[index]) return theirs[index];
  throw new SetupError('it holds other timers like this one, so give each an id');
}

/** Throws if the timer cannot be told from others like it. */
export function findOwnCopy(root: ParentNode, timer: Element, source: Source): Element | undefined {
  const theirs = copiesIn(root, timer, source);
  if (!theirs.length) return undefined;
  const outermost = theirs.filter((ownCopy, index) => !theirs[index - 1]?.contains(ownCopy));
  const ours = copiesIn(timer.getRootNode() as ParentNode, timer, source);
  // With `select`, `root` is a part of the answer that the author has picked.
  const isPlain = outermost.length < 2 && (source.select || ours.length < 2);
  const ownCopy = isPlain ? outermost[0]! : tellApart(timer, ours, outermost);
  return copiesIn(ownCopy, timer, source).at(-1) ?? ownCopy;
}
