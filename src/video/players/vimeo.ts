import { fieldsOf, FramePlayer, isFrame, type Fields } from './frame.js';
import type { PlayerKind, PlayerListener } from './player.js';

const EMBED = /^https?:\/\/(player\.vimeo\.com(?=\/)|vimeo\.com(?=\/event\/\w+\/embed))/;

/** The page's own Vimeo client can unsubscribe us from any of these, so three of them report a start. */
const EVENTS = [
  'play',
  'playing',
  'timeupdate',
  'pause',
  'ended',
  'error',
  'enterpictureinpicture',
  'leavepictureinpicture',
];

class VimeoPlayer extends FramePlayer {
  constructor(frame: HTMLIFrameElement, listener: PlayerListener) {
    super(frame, `https://${EMBED.exec(frame.src)?.[1]}`, listener);
    this.startGreeting();
  }

  override play(): void {
    if (this.ready) this.post({ method: 'play' });
  }

  override pause(): void {
    if (!this.ready) return;
    this.#subscribe();
    this.post({ method: 'pause' });
  }

  /** We may have missed a start or a pause, so only the answer says that it plays. */
  inquire(away: boolean): void {
    if (!away || !this.ready) return;
    this.playing = false;
    this.#subscribe();
  }

  protected override greet(): void {
    this.post({ method: 'ping' });
  }

  protected override hear({ event, method, value, data }: Fields): void {
    if ((event === 'ready' || method === 'ping') && !this.ready) {
      this.#subscribe();
      this.becomeReady();
    }
    const paused = method === 'getPaused' ? value : undefined;
    if (event === 'play' || event === 'playing' || paused === false) this.setStatus('playing');
    if (event === 'pause' || paused === true) this.setStatus('paused');
    if (event === 'ended') this.setStatus('ended');
    // Seeking in a paused video moves the time too.
    if (event === 'timeupdate' && !this.playing) this.post({ method: 'getPaused' });
    if (event === 'enterpictureinpicture' || event === 'leavepictureinpicture') {
      this.elsewhere = event === 'enterpictureinpicture';
      this.listener.changed();
    }
    const error = fieldsOf(data);
    if (event !== 'error' || typeof error.name !== 'string') return;
    if (error.name === 'NotAllowedError' && error.method === 'play') {
      this.listener.refused(new DOMException('Vimeo could not play', error.name));
    } else if (/^(Privacy|Password|NotFound|Playback)Error$/.test(error.name)) this.fail();
  }

  #subscribe(): void {
    for (const value of EVENTS) this.post({ method: 'addEventListener', value });
    this.post({ method: 'getPaused' });
  }
}

export const vimeo: PlayerKind = {
  matches: (element) => isFrame(element) && EMBED.test(element.src),
  connect: (element, listener) => new VimeoPlayer(element as HTMLIFrameElement, listener),
};
