// Stamped content sits between two comments, right after its template. With that record in the
// DOM, a gate that is cloned, or restored from saved HTML, does not stamp a second copy.

import { STAMP_END, STAMP_START } from '../../core/dom/additions.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { remove } from '../../core/dom/tree.js';
import { stopForGood } from '../../motion/motion.js';
import { runScripts } from './run-scripts.js';
import { takeSteps } from './steps.js';

interface Stamp {
  template?: HTMLTemplateElement;
  /** The content with its two comments. Empty if the template is not stamped. */
  nodes: ChildNode[];
}

/** Ends the scripts, motion and downloads of each stamp, which is known by its first comment. */
const endings = new WeakMap<Node, () => void>();

/** A template with a `slot` is a placeholder. The rest are other libraries' ways to stamp one. */
const NOT_OURS =
  /^(slot$|shadowroot|[#*]|x-|(data-)?(?!data-)[a-z]+[-:](if|else|for|each|repeat|teleport|slot)\b)/;

function isOurs(node: Node): node is HTMLTemplateElement {
  const element = node as Element;
  return (
    element.localName === 'template' &&
    !element.getAttributeNames().some((name) => NOT_OURS.test(name))
  );
}

function findStamps(gate: Element): Stamp[] {
  const stamps: Stamp[] = [];
  let open: Stamp | undefined;
  for (let node = gate.firstChild; node; node = unclobbered(node).nextSibling) {
    const comment = node.nodeType === node.COMMENT_NODE && node.nodeValue;
    if (!open && comment === STAMP_START) {
      if (stamps.at(-1)?.nodes.length !== 0) stamps.push({ nodes: [] });
      open = stamps.at(-1);
    }
    if (open) open.nodes.push(node);
    else if (isOurs(node)) stamps.push({ template: node, nodes: [] });
    if (comment === STAMP_END) open = undefined;
  }
  return stamps;
}

/** Removal alone leaves a stream open, such as a camera's MJPEG. */
function endDownload(element: Element): void {
  for (const source of element.querySelectorAll('source')) source.remove();
  for (const name of ['srcset', 'src']) element.removeAttribute(name);
  (element as Partial<HTMLMediaElement>).load?.();
}

function stampOne(template: HTMLTemplateElement): void {
  const content = template.ownerDocument.importNode(template.content, true);
  const elements = content.querySelectorAll('*');
  const scripts = new AbortController();
  const steps = takeSteps(content);
  const start = new Comment(STAMP_START);
  endings.set(start, () => {
    scripts.abort();
    for (const element of elements) {
      // A script may have moved it elsewhere.
      if (!start.parentNode!.contains(element)) continue;
      stopForGood(element);
      if (/^(img|video|audio)$/.test(element.localName)) endDownload(element);
    }
  });
  template.after(start, content, new Comment(STAMP_END));
  if (steps.length) void runScripts(template, steps, scripts.signal);
}

function unstamp({ nodes }: Stamp): void {
  endings.get(nodes[0]!)?.();
  nodes.forEach(remove);
}

/** Stamps each `<template>` child that is not stamped yet, and clears up after removed ones. */
export function stampTemplates(gate: Element, retry: () => void): void {
  const document = gate.ownerDocument;
  for (const stamp of findStamps(gate)) {
    const { template } = stamp;
    if (!template) unstamp(stamp);
    else if (stamp.nodes.length) continue;
    else if (document.readyState === 'loading' && !template.nextSibling) {
      // The parser may be only halfway through it.
      document.addEventListener('DOMContentLoaded', retry, { once: true });
    } else stampOne(template);
  }
}

export function removeStamped(gate: Element): void {
  findStamps(gate).forEach(unstamp);
}

export const hasTemplates = (gate: Element): boolean => findStamps(gate).length > 0;
