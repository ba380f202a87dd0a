import { listen } from '../../core/dom/listen.js';
import { now } from '../../core/time/clock.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import { rememberEntries } from './fields.js';

/** New children, and the markup that tells whether they differ from others. */
export interface Content {
  markup: string;
  nodes: Node[];
}

function isInUse(element: Element): boolean {
  const { activeElement } = element.getRootNode() as Document;
  const selection = element.ownerDocument.getSelection();
  return (
    (activeElement !== element && element.contains(activeElement)) ||
    (selection?.type === 'Range' && selection.getRangeAt(0).intersectsNode(element))
  );
}

/** Each child as the server sent it. The user and the page's scripts may have changed it since. */
const served = new WeakMap<Node, string>();

const markupOf = (node: Node): string =>
  (node as Element).outerHTML ?? node.nodeName + node.nodeValue;

/** Whether `old` can stand for `fresh`, which it then does. */
function keeps(old: Node | undefined, fresh: Node | undefined): boolean {
  if (!old || !fresh) return false;
  const markup = served.get(fresh)!;
  if (served.get(old) !== markup && !old.isEqualNode(fresh)) return false;
  served.set(old, markup);
  return true;
}

/** Leaves the children at either end that are the same, so that a frame or a video there goes on. */
function replaceChanged(parent: Element, nodes: Node[]): void {
  for (const node of nodes) served.set(node, markupOf(node));
  const old = [...parent.childNodes];
  let start = 0;
  while (keeps(old[start], nodes[start])) start++;
  const [stale, fresh] = [old.slice(start), nodes.slice(start)];
  let next: Node | undefined;
  while (keeps(stale.at(-1), fresh.at(-1))) {
    next = stale.pop();
    fresh.pop();
  }
  // A form's `remove` may be one of its buttons.
  for (const node of stale) node.parentNode?.removeChild(node);
  for (const node of fresh) parent.insertBefore(node, next ?? null);
}

/** Replaces a timer's children, when that takes nothing away from the user. */
export class Children implements Job {
  #element: Element;
  #shown: string | undefined;
  #waiting: Content | undefined;
  #stops: (() => void)[] = [];

  constructor(element: Element) {
    this.#element = element;
  }

  show(content: Content): void {
    this.forgetWaiting();
    const element = this.#element;
    if (content.markup === this.#shown) return;
    if (content.markup === element.innerHTML) {
      this.#shown = content.markup;
      for (const node of element.childNodes) served.set(node, markupOf(node));
    } else if (isInUse(element)) {
      this.#waiting = content;
      // While the focus is leaving, it is not yet known where to.
      const lookAgain = (): void => schedule(this, now());
      this.#stops = [
        listen(element, ['focusout'], lookAgain),
        listen(element.ownerDocument, ['selectionchange'], lookAgain),
      ];
    } else {
      this.#shown = content.markup;
      const enterAgain = rememberEntries(element);
      replaceChanged(element, content.nodes);
      enterAgain();
    }
  }

  run(): void {
    if (this.#waiting) this.show(this.#waiting);
  }

  forgetWaiting(): void {
    this.#waiting = undefined;
    this.#stops.splice(0).forEach((stop) => stop());
    cancel(this);
  }
}
