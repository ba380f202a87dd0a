// YouTube's embed has one session. Every greeting replaces its id, the page's own `YT.Player` drops
// messages that lack its id, and it gets its methods from an introduction that is sent only once.

import { fieldsOf, type Fields } from '../frame.js';

const OUR_ID = 'visibility-elements';

/** Keeps the session id of the page's own `YT.Player`, and repeats to that player the messages that only we got. */
export class Session {
  /** The id of the page's own player, from the frame's address or overheard. */
  theirs: unknown;
  #toPage: (message: Fields) => void;
  /** The introduction, kept up to date, while it has gone to us alone. */
  #introduction: Fields | undefined;
  /** An error is sent only once too. */
  #error: Fields | undefined;

  constructor(address: string, toPage: (message: Fields) => void) {
    const id = new URL(address).searchParams.get('widgetid');
    this.theirs = id === null ? undefined : Number(id) || id;
    this.#toPage = toPage;
  }

  /** The id to greet with. That of the page's player takes nothing from it. */
  get id(): unknown {
    return this.theirs ?? OUR_ID;
  }

  /** Returns whether the session must be given back, as our greeting has crossed the page's. */
  hear(message: Fields): boolean {
    const { id, event, info } = message;
    if (id == null) return false;
    if (event === 'initialDelivery' && id === OUR_ID) this.#introduction = {};
    if (/Delivery$/.test(event as string)) Object.assign(this.#introduction ?? {}, fieldsOf(info));
    if (event === 'onError' && id === OUR_ID) this.#error = message;
    if (id !== OUR_ID) this.theirs = id;
    if (this.theirs === undefined) return false;

    const introduction = this.#introduction;
    this.#introduction = undefined;
    const envelope = { channel: 'widget', id: this.theirs };
    if (introduction) {
      this.#toPage({ ...envelope, event: 'initialDelivery', info: introduction });
      this.#toPage({ ...envelope, event: 'onReady' });
      if (this.#error) this.#toPage({ ...this.#error, ...envelope });
    } else if (id === OUR_ID && event !== 'onReady') {
      this.#toPage({ ...message, ...envelope });
    }
    return id === OUR_ID;
  }
}
