import type { PageSettings } from './options.js';

/** The name on the window under which other copies, of any release, reach the one that came first. */
export const PAGE: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.page');

/** Changes the settings. */
export type Handle = (changes: PageSettings) => void;

export interface Shared {
  [PAGE]?: Handle;
}
