/** One player, whatever its kind. Commands may take effect late, or never. */
export interface Player {
  /** Playing or about to, as far as is known. */
  readonly playing: boolean;
  /** It has really played some of its source, and not only been told to. */
  readonly progressed: boolean;
  readonly ended: boolean;
  /** Its source cannot be played. */
  readonly failed: boolean;
  /** Watched outside the page: in picture-in-picture, or cast to another device. */
  readonly elsewhere: boolean;
  /** May return a promise, which may never settle. */
  play(): unknown;
  pause(): unknown;
  /**
   * `playing` matters from now on, which some players do not tell unasked. If `away`, the user has
   * just left, and it is about to be paused.
   */
  inquire?(away: boolean): void;
  /** Jumps to the live edge, if this is a live stream. */
  seekToLive?(): void;
  disconnect(): void;
}

/**
 * Somebody `paused` it, or stopped it so that it is only `cued`. It `emptied` to load a source, or it
 * is `ready` for commands.
 */
export type News = 'paused' | 'cued' | 'emptied' | 'ready';

export interface PlayerListener {
  /** Something that `Player` reports may have changed. */
  changed(news?: News): void;
  /** For a refusal to play that does not arrive through the promise of `play()`. */
  refused(error: unknown): void;
}

export interface PlayerKind {
  matches(element: Element): boolean;
  /** `reloading` is true when the element has just been given a new source. */
  connect(element: Element, listener: PlayerListener, reloading: boolean): Player;
}
