// One finding in the panel's list.

import type { Sighting } from '../findings/finding.js';
import { fill, type Words } from '../words.js';
import { button, create, setText } from './dom.js';
import { nameOf } from './names.js';

export interface RowActions {
  onShow(element: Element): void;
  onKeep(element: Element): void;
}

export class Row {
  readonly element: HTMLLIElement;
  #words: Words;
  #state = create('span', { class: 'state' });
  #rate = create('span', { class: 'rate' });
  #reason = create('p');
  #keep: HTMLButtonElement;

  constructor(sighting: Sighting, words: Words, actions: RowActions) {
    const { element } = sighting;
    const name = nameOf(sighting, words);
    this.#words = words;
    this.#keep = button(words.keep, () => actions.onKeep(element!), 'keep');
    this.#keep.setAttribute('aria-label', `${words.keep}: ${name}`);
    this.element = create(
      'li',
      {},
      element
        ? button(name, () => actions.onShow(element), 'name')
        : create('span', { class: 'name' }, name),
      this.#reason,
      create('div', { class: 'facts' }, this.#state, this.#rate, this.#keep),
    );
  }

  /** `isKept` says whether its selector is among the exceptions. */
  update({ kind, state, reason, rate, rests, element }: Sighting, isKept: boolean): void {
    const words = this.#words;
    setText(this.#state, words[state]);
    this.#state.dataset.tone = state !== 'running' ? 'rests' : rests ? 'plain' : 'runs';
    setText(
      this.#rate,
      rate
        ? fill(kind === 'timer' ? words.timerRate : words.frameRate, {
            count: rate < 2 ? rate : Math.round(rate),
          })
        : '',
    );
    setText(this.#reason, words[reason]);
    // What never rests cannot be kept moving any more than it is.
    this.#keep.hidden = !element || !(rests || isKept || this.#keep.matches(':focus'));
    this.#keep.setAttribute('aria-pressed', String(isKept));
  }
}
