// Lets whatever moves by itself on a page rest while nobody can see it.

import { untracked } from '../core/time/zone.js';
import { parseOptions, readScript, type PageOptions } from './options.js';
import { inspectorOf } from './inspector.js';
import { PageScript } from './page-script.js';
import { PAGE, type Handle, type Shared } from './handle.js';

export type { PageOptions } from './options.js';

const shared = globalThis as Shared;

function start(): Handle {
  const script = new PageScript();
  return Object.assign(script.configure.bind(script), { inspector: inspectorOf(script) });
}

// A server has no page, and a DOM with no layout cannot tell what is seen.
if ('getAnimations' in (globalThis.document ?? {}) && 'IntersectionObserver' in globalThis) {
  // A module has no `currentScript`. A later copy must not take the first one's tag for its own.
  const script =
    document.currentScript ??
    (!shared[PAGE] && document.querySelector<HTMLElement>('script[src*=visibility-page]'));
  const configure = (shared[PAGE] ??= untracked(start));
  if (script) configure(readScript(script));
}

/** Changes the options that are given, and keeps the others. Throws a `TypeError` for a bad value. */
export function configurePage(options: PageOptions): void {
  const changes = parseOptions(options);
  shared[PAGE]?.(changes);
}
