// Changes to one node, each no wider than the server's.

import { unclobbered } from '../../core/dom/unclobbered.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** How many characters of whole lines a log has dropped from its top: 2 from `a⏎b⏎` to `b⏎c⏎`. */
function droppedFrom(log: string, text: string): number {
  const lines = log.trimEnd();
  let start = 0;
  do {
    if (text.startsWith(lines.slice(start))) break;
    start = lines.indexOf('\n', start) + 1;
  } while (start);
  return start;
}

/** Replaces only the middle that differs, so that a selection in the rest stays. */
export function changeText(node: CharacterData, text: string): void {
  const dropped = droppedFrom(node.data, text);
  if (dropped) node.deleteData(0, dropped);
  const { data } = node;
  const shorter = Math.min(data.length, text.length);
  let start = 0;
  let end = 0;
  while (start < shorter && data[start] === text[start]) start++;
  while (start + end < shorter && data.at(-1 - end) === text.at(-1 - end)) end++;
  node.replaceData(start, data.length - start - end, text.slice(start, text.length - end));
}

function changeClasses({ classList }: HTMLElement, before: string, after: string): void {
  const [old, fresh] = [before, after].map((names): string[] => names.match(/[^\t-\r ]+/g) ?? []);
  classList.remove(...old!.filter((name) => !fresh!.includes(name)));
  classList.add(...fresh!.filter((name) => !old!.includes(name)));
}

function changeStyles({ style }: HTMLElement, before: string, after: string): void {
  const [old, fresh] = [before, after].map((cssText) =>
    Object.assign(document.createElement('p').style, { cssText }),
  );
  for (const name of [...old!, ...fresh!]) {
    const value = fresh!.getPropertyValue(name);
    if (value !== old!.getPropertyValue(name)) {
      style.setProperty(name, value, fresh!.getPropertyPriority(name));
    }
  }
}

/** These attributes are lists, to which scripts add entries of their own. */
const LISTS = new Map([
  ['class', changeClasses],
  ['style', changeStyles],
]);

/** Throws if Trusted Types forbid a change, as that of an event handler. */
export function changeAttributes(old: Snapshot, fresh: Snapshot): void {
  const element = unclobbered(old.node as HTMLElement);
  for (const name of new Set([...old.attributes.keys(), ...fresh.attributes.keys()])) {
    const [before, after] = [old.attributes.get(name), fresh.attributes.get(name)];
    // A video wrapper adds this to a YouTube frame, which would load again if we took it away.
    if (before === after || before?.replace(/[?&]enablejsapi=1$/, '') === after) continue;
    const changeList = (element.getAttribute(name) ?? undefined) !== before && LISTS.get(name);
    if (changeList) changeList(element, before ?? '', after ?? '');
    else if (after === undefined) element.removeAttribute(name);
    else {
      // `setAttribute` would drop a namespace, and refuse a name such as `@click`.
      const attribute = unclobbered(fresh.node as Element).getAttributeNode(name)!;
      element.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
}

/** Only the parser of a page that is loading does this by itself. Not every element can have one. */
export function attachDeclaredRoot(host: Element, declaration: Element): ShadowRoot | undefined {
  try {
    return unclobbered(host).attachShadow({
      mode: declaration.getAttribute('shadowrootmode') as ShadowRootMode,
      delegatesFocus: declaration.hasAttribute('shadowrootdelegatesfocus'),
    });
  } catch {
    return undefined;
  }
}
