// Whether the page plays a sound or shows a camera.

import type { Calls } from '../../throttle/observe/calls.js';
import { SOUND_SOURCES } from '../../throttle/observe/sound.js';
import type { Trees } from '../../throttle/observe/trees.js';
import { wrapMethods } from '../../throttle/observe/wrap.js';

export const hasSound = ({ muted, volume }: HTMLMediaElement): boolean => !muted && volume > 0;

export const isCamera = ({ srcObject }: HTMLMediaElement): boolean =>
  Boolean((srcObject as MediaStream | null)?.active);

export class Media {
  /** Those that have begun to play. They need not be in the page. */
  #players = new Set<HTMLMediaElement>();
  #sources = new Set<AudioScheduledSourceNode>();

  constructor(calls: Calls, trees: Trees) {
    trees.onNew.push((tree) => {
      for (const player of tree.querySelectorAll<HTMLMediaElement>('audio,video'))
        this.#add(player);
      tree.addEventListener('playing', ({ target }) => this.#add(target as HTMLMediaElement), true);
    });
    wrapMethods<HTMLMediaElement>('HTMLMediaElement', /^play$/, (player) => {
      this.#add(player);
      if (hasSound(player)) calls.noteWork('sound');
    });
    wrapMethods('SpeechSynthesis', /^speak$/, () => calls.noteWork('sound'));
    wrapMethods<AudioScheduledSourceNode>(SOUND_SOURCES, /^start$/, (source) => {
      this.#sources.add(source);
      source.addEventListener('ended', () => this.#sources.delete(source));
    });
  }

  /** It also forgets what has stopped. */
  isPlaying(): boolean {
    for (const player of this.#players) if (player.paused) this.#players.delete(player);
    for (const source of this.#sources)
      if (source.context.state === 'closed') this.#sources.delete(source);
    return (
      [...this.#players].some((player) => hasSound(player) || isCamera(player)) ||
      [...this.#sources].some(({ context }) => context.state === 'running')
    );
  }

  /** A custom player may fire `playing` too, and lack what a native one has. */
  #add(player: HTMLMediaElement): void {
    if (player.paused === false) this.#players.add(player);
  }
}
