// A script may have put something of its own in place of what the server sent, as one that formats
// a date or translates the page does. That stays until the server changes what it stands for.

import { plain } from '../../core/dom/plain.js';
import { holderOf } from './arrange.js';
import { isAnchor, type Served } from './served.js';

export interface Rewritten {
  /** The children that must be made anew if the answer still has them. */
  lost: Set<Served>;
  /** What the script put in their place. */
  standIns: Node[];
}

/** A highlighter splits a text, and leaves the first part in its node. */
const isLost = ({ node, text }: Served): boolean =>
  !node.isConnected ||
  (text !== null && text !== node.nodeValue && text.startsWith(node.nodeValue!));

export function findRewritten(parent: Served, isChanged: (child: Served) => boolean): Rewritten {
  const rewritten: Rewritten = { lost: new Set(), standIns: [] };
  if (!parent.children.some(isLost)) return rewritten;
  const placeOf = (child: Served): Node | null =>
    isLost(child) ? null : holderOf(child.node, parent.node);
  const places = new Set(parent.children.map(placeOf));

  let run: Served[] = [];
  function endRun(last: Node | null): void {
    const standIns: Node[] = [];
    for (let node = run.some(isChanged) && last; node && !places.has(node);) {
      if (!isAnchor(node)) standIns.push(node);
      node = plain(node).previousSibling;
    }
    for (const child of standIns.length ? run : run.filter(isChanged)) rewritten.lost.add(child);
    rewritten.standIns = rewritten.standIns.concat(standIns);
    run = [];
  }
  for (const child of parent.children) {
    const place = placeOf(child);
    if (isLost(child)) run.push(child);
    else if (place && run.length) endRun(plain(place).previousSibling);
  }
  endRun(plain(parent.node).lastChild);
  return rewritten;
}
