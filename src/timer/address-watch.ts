// Timers of one name poll as one, also with pollers and earlier releases, which name no address. Once
// two addresses meet under a name, each goes on under a name of its own. A timer that has gone there
// still listens under the plain name, to send a newcomer after it.

import { channelOf, type Message } from '../core/time/sharing/messages.js';
import { canShare } from '../core/time/sharing/share.js';

const warnedNames = new Set<string>();

export class AddressWatch {
  /** The latest name under which two addresses have met. */
  #splitName: string | undefined;
  #channel: BroadcastChannel | undefined;
  #key: string | undefined;
  #onSplit: () => void;

  constructor(onSplit: () => void) {
    this.#onSplit = onSplit;
  }

  /** Returns the name to share under. An open channel would keep a sleeping page out of the cache. */
  follow(name?: string, address?: string, isAwake?: boolean): string | undefined {
    const key = name && address && isAwake ? `${name} ${address}` : undefined;
    if (key !== this.#key) {
      this.#key = key;
      this.#channel?.close();
      if (key && canShare()) this.#listen(name!, address!);
    }
    return name && address && name === this.#splitName ? `${name} ${address}` : name;
  }

  #listen(name: string, address: string): void {
    const channel = (this.#channel = new BroadcastChannel(channelOf(name)));
    // No timer has this address, and to all else it is no message.
    const sendOthersAway = (): void => channel.postMessage({ address: 'split' });
    if (name === this.#splitName) sendOthersAway();
    channel.onmessage = ({ data }: MessageEvent<Partial<Message> | null>) => {
      if (!data?.address) return;
      if (name === this.#splitName) return void (data.type && sendOthersAway());
      if (data.address === address) return;
      this.#splitName = name;
      sendOthersAway();
      this.#onSplit();
      if (warnedNames.has(name)) return;
      warnedNames.add(name);
      console.warn(
        `<visibility-timer> share="${name}" joins timers with different poll addresses, so each address polls by itself. Give each its own name.`,
      );
    };
  }
}
