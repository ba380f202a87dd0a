// What it means when a player has no box. Some never have one, and the others have been hidden.

import { parentOf } from '../../core/dom/tree.js';

/** What a video can be waiting in, before it is first opened. */
const CLOSABLE = 'dialog, details, [popover], [role=dialog], [role=tabpanel], .modal';

/** The players that have ever had a box. */
const boxed = new WeakSet<Element>();

function hasBox(player: Element): boolean {
  const has = player.getClientRects().length > 0 || getComputedStyle(player).display === 'contents';
  if (has) boxed.add(player);
  return has;
}

const isAudio = (player: Element): boolean =>
  /\baudio\b/.test(player.localName) ||
  Boolean((player.shadowRoot ?? player).querySelector('audio'));

/** An <audio> has no box once a player's own controls replace the browser's. That is no loss. */
const isDueABox = (player: Element): boolean =>
  boxed.has(player) && !player.matches('audio:not([controls])');

export const hasLostBox = (player: Element): boolean => !hasBox(player) && isDueABox(player);

/** Audio has no box, and nor has a video that feeds a canvas. `players` are all those of its wrapper. */
export function isMeantToHaveNoBox(player: Element, players: Iterable<Element>): boolean {
  if (hasBox(player) || isDueABox(player)) return false;
  if (isAudio(player)) return true;
  const isLone = [...players].every((other) => other === player || isAudio(other));
  return isLone && !parentOf(player)?.closest(CLOSABLE);
}
