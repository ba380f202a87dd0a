// Frameworks put comments and empty texts around the children that they change.

import { pathOf } from '../../core/dom/tree.js';

/** What only Vue, Svelte, React, Lit and Angular write, such as `<!--[-->`. */
const MARKER = /^(\[[!\d-]*|\]|\/?\$.?|v-if|\?lit\$.*|\/?lit-(part|node).*|bindings=[^]*)$/;

const isInAngular = (node: Node): boolean =>
  Boolean(node.ownerDocument!.querySelector('[ng-version]'));

export function isMarker(node: Node): boolean {
  const text = node.nodeValue!;
  if (node.nodeType !== Node.COMMENT_NODE) return text === '';
  // People write `<!--container-->` too.
  return !text || MARKER.test(text) || (/^(ng-)?container$/.test(text) && isInAngular(node));
}

/** An empty marker means nothing unless a framework that writes those is running. */
export const marksList = (marker: Node): boolean =>
  Boolean(marker.nodeValue) ||
  '__svelte' in window ||
  isInAngular(marker) ||
  pathOf(marker).some((outer) =>
    ['__vue_app__', '__vue__', '_$litPart$'].some((key) => key in outer),
  );
