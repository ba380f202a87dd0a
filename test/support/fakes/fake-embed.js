// YouTube's embed for tests with a fake clock: a frame that never loads, with a window that we play.

export class FakeEmbed {
  frame = document.createElement('iframe');
  state = -1;
  #window = { postMessage: (text) => this.#inbox.push(JSON.parse(text)) };
  #inbox = [];
  #outbox = [];
  #id;

  constructor() {
    Object.defineProperties(this.frame, {
      src: { value: 'https://www.youtube.com/embed/abc?enablejsapi=1' },
      contentDocument: { value: null },
      contentWindow: { value: this.#window },
    });
  }

  get playing() {
    return this.state === 1;
  }

  /** Until the first greeting, what it has to say is kept, and then replayed. */
  setState(...states) {
    for (const state of states)
      this.#outbox.push(['infoDelivery', { playerState: (this.state = state) }]);
  }

  /** Lets the messages that are on their way arrive, in both directions. */
  exchange() {
    while (this.#inbox.length || (this.#id && this.#outbox.length)) {
      for (const message of this.#inbox.splice(0)) this.#hear(message);
      for (const [event, info] of this.#id ? this.#outbox.splice(0) : []) this.#send(event, info);
    }
  }

  #hear({ event, func, id }) {
    if (func === 'playVideo' && !this.playing) this.setState(3, 1);
    if (func === 'pauseVideo' && this.playing) this.setState(2);
    if (event !== 'listening' || this.#id) return;
    this.#id = id;
    this.#outbox.unshift(['initialDelivery', { playerState: this.state }], ['onReady']);
  }

  #send(event, info) {
    const data = JSON.stringify({ event, info, id: this.#id });
    const message = new MessageEvent('message', { data, origin: 'https://www.youtube.com' });
    dispatchEvent(Object.defineProperty(message, 'source', { value: this.#window }));
  }
}
