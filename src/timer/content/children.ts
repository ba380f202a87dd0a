import { listen } from '../../core/presence/listen.js';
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

/** Leaves the children at either end that are the same, so that a frame or a video there goes on. */
function replaceChanged(parent: Element, nodes: Node[]): void {
  const old = [...parent.childNodes];
  let start = 0;
  while (old[start]?.isEqualNode(nodes[start] ?? null)) start++;
  const [stale, fresh] = [old.slice(start), nodes.slice(start)];
  let next: Node | undefined;
  while (stale.at(-1)?.isEqualNode(fresh.at(-1) ?? null)) {
    next = stale.pop();
    fresh.pop();
  }
  for (const node of stale) node.remove();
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
    if (content.markup === (this.#shown ?? element.innerHTML)) {
      this.#shown = content.markup;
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
