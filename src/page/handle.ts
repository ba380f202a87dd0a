import type { Inspector } from './inspector.js';
import type { PageSettings } from './options.js';

/** The name on the window under which other copies, of any release, reach the one that came first. */
export const PAGE: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.page');

/** Changes the settings. */
export interface Handle {
  (changes: PageSettings): void;
  /** Absent before 0.6.0. */
  inspector?: Inspector;
}

export interface Shared {
  [PAGE]?: Handle;
}
