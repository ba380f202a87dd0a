import { settings } from './settings.js';

/** Tells the console, if that is wanted, that something is put to rest or goes on. */
export function log(rests: boolean, what: string, element: Node): void {
  if (settings.log) console.log(`visibility-page: ${what} ${rests ? 'rests' : 'goes on'}`, element);
}

/** The first thing that each resting loop draws on, with the loop's kind. */
const loops = new Map<Node, string>();

export function logRestingLoop(what: string, node: Node): void {
  if (!settings.log || loops.has(node)) return;
  loops.set(node, what);
  log(true, what, node);
}

export function logSeenLoops(isSeen: (node: Node) => boolean): void {
  for (const [node, what] of loops) if (isSeen(node) && loops.delete(node)) log(false, what, node);
}
