// Why an update waits, in words for the page's author.

import { unclobbered } from '../../core/dom/unclobbered.js';
import type { Snapshot } from '../snapshot/snapshot.js';

const ADVICE = {
  name: "its field would get another name. Keep each field's name steady",
  destination:
    "it would be sent elsewhere. Keep its form's action, hidden values and buttons steady",
  option: 'its chosen option would go. Keep that option',
  noId: 'its row cannot be told from others. Give its rows ids that name their records',
  otherRecord:
    'its data-id changes, or its id only counts rows. Use an id for one record, never for a position',
  removed: 'its field would go while its record stays. Keep the field in its place',
  outside: 'its hidden ids are outside the timer. Put the timer round the whole form',
  script: 'a script has put it there. Add data-poll-keep to the element round it',
};

export type Reason = keyof typeof ADVICE;

export type Cause = [reason: Reason, element: Node];

/** For a row that may be another record. */
export const unsureOf = ({ id, node }: Snapshot): Cause => [id ? 'otherRecord' : 'noId', node];

export function adviceOn([reason, element]: Cause): string {
  const [startTag] = /^[^>]{1,120}/.exec(unclobbered(element as Element).outerHTML)!;
  return `holds back an update to protect the input in ${startTag}>: ${ADVICE[reason]}.`;
}
