// What the server sent for the fields of a row.

import { describeOwn } from './description.js';
import { fieldKindOf, isField, isReadOnly, nameOf, sentValueOf } from './features.js';
import { memoized } from './memo.js';
import { namesNoRecord } from './names.js';
import { isBox, type Snapshot } from './snapshot.js';

export interface SentValue {
  field: Snapshot;
  kind: string;
  value: string;
}

/** The value of a read-only field or a box is among the row's keys instead. */
export const valuesIn = memoized((row: Snapshot): SentValue[] =>
  describeOwn(row)
    .parts.filter(
      (part) => isField(part) && !isReadOnly(part) && !isBox(part) && !namesNoRecord(nameOf(part)),
    )
    .map((field) => ({ field, kind: fieldKindOf(field), value: sentValueOf(field) })),
);

/** Empty if all its fields are. */
export function joinedValuesOf(row: Snapshot): string {
  const values = valuesIn(row).map(({ value }) => value);
  return values.some(Boolean) ? values.join('\0') : '';
}
