// What a timer does with an answer.

import { activeElement } from '../core/dom/active-element.js';
import { listen } from '../core/dom/listen.js';
import { findIn, pathOf } from '../core/dom/tree.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';
import { now } from '../core/time/clock.js';
import { unquote } from '../core/values/values.js';
import type { Update } from '../timer/polling.js';
import type { Source } from '../timer/source.js';
import type { Answer } from './answer/answer.js';
import { contentOf } from './answer/parse.js';
import { choosePart, type Part } from './answer/part.js';
import { FIT } from './answer/question.js';
import { SetupError } from './answer/setup-error.js';
import { FrameworkLists } from './apply/frameworks.js';
import { RESET, snapshotAgain } from './apply/reset.js';
import { adviceOn, topicOf } from './guard/warnings.js';
import { hasCaret, UserInput } from './in-use/input.js';
import { Press } from './in-use/press.js';
import { mount, snapshots } from './snapshot/mounted.js';
import { Snapshot, snapshotOfChildren } from './snapshot/snapshot.js';
import { update } from './update.js';
import { whenParsed } from './when-parsed.js';

/** The attributes of its timer that a server can change. */
const STEERED = ['interval', 'paused'];

const FRAMEWORK =
  "leaves a framework's children alone. Drop poll and refresh them on tick, or leave the timer empty.";

/** An element that no answer has brought is taken as it is now. */
const snapshotOf = (element: Element): Snapshot =>
  snapshots.get(element) ?? mount(new Snapshot(element));

/** A timer of an earlier release has the attribute alone. */
function ignoredFieldsOf(timer: Element & { ignoreFields?: string | null }): string[] {
  const names = timer.ignoreFields ?? timer.getAttribute('ignore-fields') ?? '';
  return unquote(names).split(/[\s,]+/);
}

export class Content {
  #timer: Element;
  #onStaleChange: () => void;
  #frameworks = new FrameworkLists(() => this.tell('error', FRAMEWORK));
  #input: UserInput;
  #press: Press;
  #told = new Set<string>();
  /** What is known of the previous answer. */
  #previous: (Pick<Part, 'fit'> & { markup?: string; place?: Element }) | undefined;
  #steering: Map<string, string | null> | undefined;
  /** Set while a part of the latest answer is not applied. */
  #waiting: { place: Element; answer: Snapshot; stop: () => void } | undefined;
  #retry: Job = { run: () => this.#applyWaiting() };

  /** Takes the page's own markup for the previous answer, before any script can change it. */
  constructor(timer: Element, onStaleChange: () => void) {
    this.#timer = timer;
    this.#onStaleChange = onStaleChange;
    this.#input = new UserInput(timer);
    this.#press = new Press(timer, () => this.#applyWaiting());
    whenParsed(timer, () => snapshotOf(timer));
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
    const part = { parent, markup: parent.innerHTML, ownCopy: undefined, fit: FIT.meant };
    return { answer, value: text, apply: () => this.#apply(part, place) };
  }

  #apply({ parent, markup, ownCopy, fit }: Part, place: Element): void {
    const previous = this.#previous;
    if (!previous) this.#catchUp();
    this.#previous = { markup, fit, place };
    if (this.#forgetScripts(place) || markup !== previous?.markup || place !== previous.place)
      this.#update(place, snapshotOfChildren(contentOf(parent)));
    else this.#applyWaiting();
    if (ownCopy) this.#steer(ownCopy);
  }

  #applyWaiting(): void {
    if (this.#waiting) this.#update(this.#waiting.place, this.#waiting.answer);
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
    const snapshot = snapshotOf(this.#timer);
    if (snapshot.children.length) return;
    snapshot.readChildren = undefined;
    // What a framework adds to a timer that it left empty can stand beside the answers.
    mount(snapshot).isFromPage = snapshot.children.length > 0;
  }

  /** Has the answer undo what scripts did under `data-poll-reset`. Returns whether that is anywhere. */
  #forgetScripts(place: Element): boolean {
    const parts = unclobbered(place).closest(RESET) ? [place] : findIn(place, RESET);
    if (!parts.length) return false;
    const focused = activeElement(this.#timer.ownerDocument);
    const fields = [...this.#input.find(place), focused && hasCaret(focused) ? focused : null];
    const around = new Set<Node>(fields.flatMap(pathOf));
    for (const part of parts) if (snapshots.has(part)) snapshotAgain(snapshots.get(part)!, around);
    return true;
  }

  #update(place: Element, answer: Snapshot): void {
    this.#stopWaiting();
    const document = this.#timer.ownerDocument;
    const inUse = {
      withInput: this.#input.find(place),
      focused: activeElement(document),
      pressed: this.#press.target,
    };
    const verdict = this.#frameworks.takenBack
      ? undefined
      : update(snapshotOf(place), answer, inUse, this.#frameworks, ignoredFieldsOf(this.#timer));
    if (verdict?.cause) this.tell('warn', adviceOn(verdict.cause), topicOf(verdict.cause));
    if (verdict?.sparesFramework) this.tell('error', FRAMEWORK);
    if (verdict?.isStale) {
      // While the focus is leaving, it is not yet known where to.
      const retry = (): void => schedule(this.#retry, now());
      // The form may lie around the timer.
      const scope = this.#timer.closest('form') ?? this.#timer;
      const stop = listen(scope, ['focusout', 'change', 'reset'], retry, true);
      this.#waiting = { place, answer, stop };
    }
    this.#onStaleChange();
  }

  #stopWaiting(): void {
    this.#waiting?.stop();
    this.#waiting = undefined;
    cancel(this.#retry);
  }

  #steer(ownCopy: Element): void {
    const timer = this.#timer;
    const before = this.#steering;
    this.#steering = new Map(STEERED.map((name) => [name, ownCopy.getAttribute(name)]));
    for (const [name, value] of this.#steering) {
      // A first answer that names no interval does not mean to take away the page's.
      if (!before && name === 'interval' && value === null) continue;
      const previous = (before ?? snapshots.get(timer)?.attributes)?.get(name) ?? null;
      if (value === previous) continue;
      if (value === null) timer.removeAttribute(name);
      else timer.setAttribute(name, value);
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error('its body is not valid JSON', { cause });
  }
}
