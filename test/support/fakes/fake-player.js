/** A custom player. With `lag`, a command takes effect only when the test calls `land()`. */
export class FakePlayer extends HTMLElement {
  paused = true;
  lag = false;
  commands = [];
  #queue = [];

  play() {
    this.#command('play', false);
    return new Promise(() => {});
  }

  pause() {
    this.#command('pause', true);
  }

  /** What a click on the player's own controls does. */
  userSets(paused) {
    if (paused === this.paused) return;
    this.paused = paused;
    this.dispatchEvent(new Event(paused ? 'pause' : 'play'));
  }

  fail() {
    this.error = new Error('No source');
    this.userSets(true);
    this.dispatchEvent(new Event('error'));
  }

  land() {
    while (this.#queue.length) this.userSets(this.#queue.shift());
  }

  #command(name, paused) {
    this.commands.push(name);
    // Like some real players, it ignores a command for the state that it believes it is in.
    if (paused === this.paused || this.error) return;
    this.#queue.push(paused);
    if (!this.lag) this.land();
  }
}

customElements.define('fake-player', FakePlayer);

/** A player with a clock. As in a `<video>`, a new source pauses it with no `pause` event. */
class StreamingPlayer extends FakePlayer {
  currentTime = 0;

  load() {
    Object.assign(this, { paused: true, currentTime: 0 });
    this.dispatchEvent(new Event('emptied'));
  }

  progress() {
    this.currentTime++;
    for (const type of ['playing', 'timeupdate']) this.dispatchEvent(new Event(type));
  }
}

customElements.define('streaming-player', StreamingPlayer);
