// The panel. It lies in a shadow root above the page, so that neither changes the other's layout.

import { activeElement } from '../../core/dom/active-element.js';
import type { Sighting } from '../findings/finding.js';
import type { Watch } from '../findings/watch.js';
import { fill, type Words } from '../words.js';
import { button, create, setText } from './dom.js';
import type { Exceptions } from './exceptions.js';
import { Outline } from './outline.js';
import { Row } from './row.js';
import { addStyles } from './styles.js';

const CORNERS = ['bottom right', 'top right', 'top left', 'bottom left'];

const MAX_ROWS = 100;

/** A loop takes a moment to be found, so the page is not called still before this. */
const FIRST_ANSWER_MS = 3000;

interface PanelOptions {
  words: Words;
  note: string | undefined;
  close(this: void): void;
  /** Absent without the page script. */
  page: { watch: Watch; exceptions: Exceptions } | undefined;
}

function summaryOf(sightings: Sighting[], words: Words): string {
  const say = (count: number, one: string, many: string): string[] =>
    count ? [count === 1 ? one : fill(many, { count })] : [];
  const resting = sightings.filter(({ rests }) => rests).length;
  return [
    ...say(sightings.length, words.oneMoves, words.manyMove),
    ...say(resting, words.oneRests, words.manyRest),
    ...say(sightings.length - resting, words.oneRuns, words.manyRun),
  ].join(' ');
}

export class Panel {
  #options: PanelOptions;
  #host = document.createElement('visibility-check');
  #box: HTMLElement;
  #summary = create('p', { class: 'summary', role: 'status' });
  #list = create('ul');
  #more = create('p', { class: 'note' });
  #message = create('div', { class: 'message', role: 'status' });
  #outline = new Outline();
  #rows = new Map<object, Row>();
  #shownAt = 0;
  #focusedBefore: Element | null = null;

  constructor(options: PanelOptions) {
    const { words, note, page, close } = options;
    this.#options = options;
    const away = create('input', { type: 'checkbox' });
    away.onchange = () => page?.watch.setAway(away.checked);
    const details = create(
      'div',
      { class: 'details' },
      create('p', { class: 'note' }, note ?? ''),
      ...(page ? [create('label', {}, away, words.away), this.#list, this.#more] : []),
    );
    const shrink = button(words.shrink, () => {
      details.hidden = !details.hidden;
      this.#box.style.minHeight = this.#box.style.maxHeight = '';
      shrink.textContent = details.hidden ? words.expand : words.shrink;
    });
    const header = create(
      'div',
      { class: 'header' },
      create('h2', { id: 'title' }, words.title),
      button(words.move, () => this.#moveOn()),
      shrink,
      button(words.close, close),
    );
    const attributes = {
      class: 'panel',
      role: 'dialog',
      'aria-labelledby': 'title',
      tabindex: '-1',
    };
    this.#box = create('div', attributes, header, this.#summary, details, this.#message);
    this.#box.onkeydown = ({ key }) => void (key === 'Escape' && close());
    // It keeps its height under a mouse, or a text that changes would move its buttons.
    this.#box.onpointerenter = this.#box.onpointerleave = ({ type }) => {
      const { style, offsetHeight } = this.#box;
      style.minHeight = style.maxHeight = type === 'pointerenter' ? `${offsetHeight}px` : '';
    };
    this.#moveOn();
    const root = this.#host.attachShadow({ mode: 'open' });
    root.append(this.#outline.element, this.#box);
    addStyles(root);
  }

  show(): void {
    this.#shownAt = performance.now();
    this.#focusedBefore = activeElement(document);
    // Outside the body, it is no last child of anything that the page styles.
    document.documentElement.append(this.#host);
    if (this.#host.showPopover as unknown)
      Object.assign(this.#host, { popover: 'manual' }).showPopover();
    this.#box.focus({ preventScroll: true });
  }

  remove(): void {
    if (document.activeElement === this.#host)
      (this.#focusedBefore as HTMLElement | null)?.focus({ preventScroll: true });
    this.#outline.stop();
    this.#host.remove();
  }

  refresh(): void {
    const { words, page } = this.#options;
    if (!page) return setText(this.#summary, words.missing);
    const sightings = page.watch.sightings();
    const isEarly = performance.now() - this.#shownAt < FIRST_ANSWER_MS;
    setText(
      this.#summary,
      summaryOf(sightings, words) || (isEarly ? words.watching : words.nothingMoves),
    );
    setText(
      this.#more,
      sightings.length > MAX_ROWS ? fill(words.more, { count: sightings.length - MAX_ROWS }) : '',
    );
    const before = this.#rows;
    this.#rows = new Map();
    for (const sighting of sightings.slice(0, MAX_ROWS)) {
      const { key, element } = sighting;
      const row = before.get(key) ?? this.#createRow(sighting);
      row.update(
        sighting,
        Boolean(element) && page.exceptions.has(page.watch.selectorOf(element!)),
      );
      this.#rows.set(key, row);
    }
    this.#arrange([...this.#rows.values()].map(({ element }) => element));
    this.#outline.follow();
  }

  #createRow(sighting: Sighting): Row {
    return new Row(sighting, this.#options.words, {
      onShow: (element) => this.#outline.show(element, this.#box.getBoundingClientRect()),
      onKeep: (element) => void this.#toggleKept(element),
    });
  }

  /** Rows keep their order under the pointer and the focus, so that a click does not land on another. */
  #arrange(rows: Element[]): void {
    const list = this.#list;
    for (const child of [...list.children]) if (!rows.includes(child)) child.remove();
    const isInUse = list.matches(':hover,:focus-within');
    rows.forEach((row, at) => {
      if (!isInUse && list.children[at] !== row) list.insertBefore(row, list.children[at] ?? null);
      else if (!row.parentNode) list.append(row);
    });
  }

  async #toggleKept(element: Element): Promise<void> {
    const { words, page } = this.#options;
    const { watch, exceptions } = page!;
    const selector = watch.selectorOf(element);
    try {
      await exceptions.set(selector, !exceptions.has(selector));
      const line = exceptions.lineToPaste;
      this.#message.replaceChildren(
        ...(line ? [words.paste, create('code', {}, line)] : [words.saved]),
      );
    } catch (error) {
      this.#message.replaceChildren(
        fill(words.notSaved, { error: (error as Error)?.message ?? String(error) }),
      );
    }
    this.refresh();
    // The message takes room from the list.
    this.#rows.get(element)?.element.scrollIntoView({ block: 'nearest' });
  }

  #moveOn(): void {
    const { dataset } = this.#box;
    dataset.corner = CORNERS[(CORNERS.indexOf(dataset.corner!) + 1) % CORNERS.length];
  }
}
