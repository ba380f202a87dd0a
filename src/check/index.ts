// Tells the owner of a site what moves on a page, and what the page script makes of each thing.

export { checkPage, type CheckOptions } from './check-page.js';
export type { Finding, FindingKind, FindingState } from './findings/finding.js';
export { openCheck, type OpenCheckOptions } from './panel/open.js';
export type { Words as CheckWords } from './words.js';
