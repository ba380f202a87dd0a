// Why an update waits, in words for the page's author.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { describeOwn } from '../snapshot/description.js';
import { isFixed, nameOf } from '../snapshot/features.js';
import { withoutRowNumbers } from '../snapshot/names.js';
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

export type HoldReason = keyof typeof ADVICE;

/** `fields` are the names of those that `ignore-fields` could take out of the way. */
export type Cause = [reason: HoldReason, element: Node, fields?: string[] | undefined];

/** For a row that may be another record. A change of its hidden or read-only fields may be why. */
export const unsureOf = (row: Snapshot): Cause => [
  row.id ? 'otherRecord' : 'noId',
  row.node,
  describeOwn(row).parts.filter(isFixed).map(nameOf),
];

/** A formset may have thousands of one name. */
function namesIn([, , fields = []]: Cause): string {
  const names = new Map(fields.filter(Boolean).map((name) => [withoutRowNumbers(name), name]));
  return [...names.values()].join(' ');
}

/** One warning is given for each. */
export const topicOf = (cause: Cause): string => `${cause[0]} ${withoutRowNumbers(namesIn(cause))}`;

export function adviceOn(cause: Cause): string {
  const [reason, element] = cause;
  const [startTag] = /^[^>]{1,120}/.exec(unclobbered(element as Element).outerHTML)!;
  const names = namesIn(cause);
  const cure =
    names &&
    ` If a field changes and names no record, list it on the timer: ignore-fields="${names}".`;
  return `holds back an update to protect the input in ${startTag}>: ${ADVICE[reason]}.${cure}`;
}
