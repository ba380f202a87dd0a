// The page's side of YouTube's iframe API. A player greets until it is answered, drops messages
// that lack its id, and has no commands until the embed has introduced itself.

{
  let players = 0;

  class Player {
    #id = ++players;
    #frame;
    #info = {};
    #listeners = [];
    #greeting;

    constructor(target, { videoId, playerVars, events = {} } = {}) {
      const element = typeof target === 'string' ? document.getElementById(target) : target;
      this.#frame = element.localName === 'iframe' ? element : document.createElement('iframe');
      if (this.#frame !== element) {
        const query = new URLSearchParams({ ...playerVars, enablejsapi: 1, widgetid: this.#id });
        this.#frame.src = `https://www.youtube.com/embed/${videoId}?${query}`;
        this.#frame.allow = 'autoplay';
        element.replaceWith(this.#frame);
      }
      this.#listeners = Object.entries(events);
      this.#greeting = setInterval(() => this.#post({ event: 'listening' }), 250);
      window.addEventListener('message', (event) => this.#hear(event));
    }

    addEventListener(type, listener) {
      this.#listeners.push([type, listener]);
      this.#call('addEventListener', type);
    }

    #post(message) {
      const text = JSON.stringify({ ...message, id: this.#id, channel: 'widget' });
      this.#frame.contentWindow?.postMessage(text, '*');
    }

    #call(func, ...args) {
      this.#post({ event: 'command', func, args });
    }

    #hear({ origin, source, data }) {
      if (source !== this.#frame.contentWindow || origin !== new URL(this.#frame.src).origin)
        return;
      const { id, event, info } = JSON.parse(data);
      if (id !== this.#id || event === 'readyToListen') return;
      clearInterval(this.#greeting);
      if (event.endsWith('Delivery')) Object.assign(this.#info, info);
      if (event === 'initialDelivery') this.#build(info.apiInterface);
      for (const [type, listener] of this.#listeners) {
        if (type === event) listener({ target: this, data: info });
      }
    }

    #build(commands) {
      for (const name of commands) this[name] ??= (...args) => this.#call(name, ...args);
      for (const [type] of this.#listeners) this.#call('addEventListener', type);
      Object.assign(this, {
        getPlayerState: () => this.#info.playerState,
        getCurrentTime: () => this.#info.currentTime,
        getDuration: () => 600,
        getVideoLoadedFraction: () => 1,
        getVolume: () => 100,
        getOption: () => [],
        isMuted: () => false,
      });
    }
  }

  const PlayerState = { UNSTARTED: -1, ENDED: 0, PLAYING: 1, PAUSED: 2, BUFFERING: 3, CUED: 5 };
  window.YT = { Player, PlayerState, ready: (callback) => callback() };
  window.onYouTubeIframeAPIReady?.();
}
