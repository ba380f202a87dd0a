// What a timer does with an answer.

import { listen } from '../core/dom/listen.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import { findIn } from '../core/dom/tree.js';
import { now } from '../core/time/clock.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';
import type { Update } from '../timer/polling.js';
import type { Answer } from './answer/answer.js';
import { findInput, isNative } from './guard/input.js';
import { FrameworkLists } from './apply/frameworks.js';
import { isMarker } from './snapshot/markers.js';
import { applyAnswer, type Outcome } from './apply/commit.js';
import { recordAgain, RESET } from './match/script-changes.js';
import { readChildren, records, snapshot, type Served } from './snapshot/snapshot.js';
import { contentOf } from './answer/parse.js';
import { choosePart, FIT, type Part } from './answer/part.js';
import { SetupError } from './answer/setup-error.js';
import type { Source } from '../timer/source.js';
import { whenParsed } from './when-parsed.js';

/** The attributes of its timer that a server can change. */
const STEERED = ['interval', 'paused'];

const FRAMEWORK =
  "leaves a framework's children alone. Drop poll and refresh them on tick, or leave the timer empty.";

/** An element that no answer has brought is taken as it is now. */
const recordOf = (element: Element): Served => records.get(element) ?? snapshot(element);

export class Content implements Job {
  #timer: Element;
  #onStaleChange: () => void;
  #frameworks = new FrameworkLists(() => this.tell('error', FRAMEWORK));
  /** Editable content and components have no default to compare with, so their events must tell. */
  #edited = new Set<Element>();
  #told = new Set<string>();
  /** What is known of the previous answer. */
  #previous: (Pick<Part, 'fit'> & { markup?: string; place?: Element }) | undefined;
  #steering: Map<string, string | null> | undefined;
  /** Set while a part of the latest answer is not applied. */
  #waiting: { place: Element; answer: Served; stop: () => void } | undefined;

  /** Takes the page's own markup for the previous answer, before any script can change it. */
  constructor(timer: Element, onStaleChange: () => void) {
    this.#timer = timer;
    this.#onStaleChange = onStaleChange;
    const noteInput = ({ target }: Event): unknown =>
      isNative(target as Node) || this.#edited.add(target as Element);
    timer.addEventListener('input', noteInput, true);
    whenParsed(timer, () => recordOf(timer));
  }

  get stale(): boolean {
    return Boolean(this.#waiting);
  }

  /** Forgets the answers so far, which were to another question. */
  reset(): void {
    this.stop();
    this.#previous = undefined;
  }

  /** Stops waiting to apply the rest of an answer. The next answer does that, even if it is the same. */
  stop(): void {
    if (this.#waiting) this.#previous!.markup = undefined;
    this.#stopWaiting();
    this.#onStaleChange();
  }

  /** Throws an error that names the cause if the answer is refused. */
  interpret(answer: Answer, source: Source): Update {
    const { kind, text } = answer;
    if (kind === 'json') {
      if (source.select ?? source.target)
        this.tell('error', `got JSON from ${answer.url}, where select and target need HTML.`);
      return { answer, value: parseJson(text) };
    }
    const timer = this.#timer;
    const place = this.#findPlace(source);
    if (kind === 'html') {
      const part = choosePart(answer, { timer, place, source, fit: this.#previous?.fit });
      return { answer, value: part.markup, apply: () => this.#apply(part, place) };
    }
    const parent = Object.assign(document.createElement('p'), { textContent: text });
    const part = { parent, markup: parent.innerHTML, twin: undefined, fit: FIT.meant };
    return { answer, value: text, apply: () => this.#apply(part, place) };
  }

  #apply({ parent, markup, twin, fit }: Part, place: Element): void {
    const previous = this.#previous;
    if (!previous) this.#catchUp();
    this.#previous = { markup, fit, place };
    if (this.#forgetScripts(place) || markup !== previous?.markup || place !== previous.place)
      this.#patch(place, readChildren(contentOf(parent)));
    else this.run();
    if (twin) this.#steer(twin);
  }

  /** Tries again what has been waiting. */
  run(): void {
    if (this.#waiting) this.#patch(this.#waiting.place, this.#waiting.answer);
  }

  /** Says something to the page's author, once. */
  tell(level: 'warn' | 'error', message: string, topic = message): void {
    if (this.#told.has(topic)) return;
    this.#told.add(topic);
    console[level](`<${this.#timer.localName}> ${message}`);
  }

  #findPlace({ target }: Source): Element {
    const place = target ? this.#timer.querySelector(target) : this.#timer;
    // Text from another origin would become code in a script or a style sheet.
    if (place && !unclobbered(place).matches('script, style, template')) return place;
    throw new SetupError(`nothing in the timer that can show it matches target="${target}"`);
  }

  /** A script may fill a timer after it has connected it. */
  #catchUp(): void {
    const timer = this.#timer;
    const served = recordOf(timer);
    if (served.children.length) return;
    served.children = [...timer.childNodes]
      .filter((node) => !isMarker(node))
      .map((node) => snapshot(node));
    for (const child of served.children) child.parent = served;
    // What a framework adds to a timer that it left empty can stand beside the answers.
    served.original &&= served.children.length > 0;
  }

  /** Has the answer undo what scripts did under `data-poll-reset`. Returns whether that is anywhere. */
  #forgetScripts(place: Element): boolean {
    const parts = unclobbered(place).closest(RESET) ? [place] : findIn(place, RESET);
    const round = parts.length ? findInput(place, this.#edited).round : undefined;
    for (const part of parts) if (records.has(part)) recordAgain(records.get(part)!, round!);
    return parts.length > 0;
  }

  #patch(place: Element, answer: Served): void {
    this.#stopWaiting();
    const { stale, doubt, frameworkList }: Outcome = this.#frameworks.takenBack
      ? {}
      : applyAnswer(recordOf(place), answer, findInput(place, this.#edited), this.#frameworks);
    if (doubt) this.tell('warn', adviceOn(doubt as Element), 'doubt');
    if (frameworkList) this.tell('error', FRAMEWORK);
    if (stale) {
      // While the focus is leaving, it is not yet known where to.
      const retry = (): void => schedule(this, now());
      const stop = listen(this.#timer, ['focusout', 'change', 'reset'], retry, true);
      this.#waiting = { place, answer, stop };
    }
    this.#onStaleChange();
  }

  #stopWaiting(): void {
    this.#waiting?.stop();
    this.#waiting = undefined;
    cancel(this);
  }

  #steer(twin: Element): void {
    const timer = this.#timer;
    const before = this.#steering;
    this.#steering = new Map(STEERED.map((name) => [name, twin.getAttribute(name)]));
    for (const [name, value] of this.#steering) {
      // A first answer that names no interval does not mean to take away the page's.
      if (!before && name === 'interval' && value === null) continue;
      const previous = (before ?? records.get(timer)?.attributes)?.get(name) ?? null;
      if (value === previous) continue;
      if (value === null) timer.removeAttribute(name);
      else timer.setAttribute(name, value);
    }
  }
}

function adviceOn(element: Element): string {
  const [startTag] = /^[^>]{1,120}/.exec(unclobbered(element).outerHTML)!;
  return `cannot tell where ${startTag}> is in the answer. It holds the user's input, so its list waits. Give its rows ids, or give this element one.`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error('its body is not valid JSON', { cause });
  }
}
