import type { Source } from '../../timer/source.js';

/** What is asking, and where the answer will go. */
export interface Question {
  timer: Element;
  place: Element;
  source: Source;
  /** That of the previous answer. */
  fit: Fit | undefined;
}

/** How far an answer is from being meant for a timer. A later one may not be further. */
export const FIT = { meant: 0, otherPage: 1, loginPage: 2 } as const;

export type Fit = (typeof FIT)[keyof typeof FIT];
