import { holdLock } from './locks.js';

/** How much a tab should be the one that ticks: not at all, only if no other can, or by choice. */
export type Rank = 'none' | 'back' | 'front';

interface Voter {
  /** `leading` has changed. */
  changed(): void;
  /** The browser does not allow locks here. */
  refused(): void;
}

/**
 * Picks the tab that ticks, which is the one that holds the `lead` lock. Tabs at the back queue
 * for it. Tabs at the front queue for the `front` lock, whose holder steals `lead`: so a visible
 * tab never waits for a hidden one, and two visible tabs do not fight. The browser frees the
 * locks of a tab that closes or crashes. Every tab that can tick also shares the `member` lock.
 */
export class Election {
  leading = false;
  rank: Rank = 'none';
  #name: string;
  #voter: Voter;
  #campaign: AbortController | undefined;

  constructor(name: string, voter: Voter) {
    this.#name = name;
    this.#voter = voter;
  }

  /** Gives up the lead on a change, without calling `changed`. */
  setRank(rank: Rank): void {
    if (rank === this.rank) return;
    this.rank = rank;
    this.#stand();
  }

  /** Queues again, behind any other tab at the front. Gives up the lead without calling `changed`. */
  makeWay(): void {
    if (this.leading && this.rank === 'front') this.#stand();
  }

  /** Takes the front from a tab that holds it and does not answer. */
  seize(): void {
    this.#stand(true);
  }

  #stand(seizing = false): void {
    this.leading = false;
    this.#campaign?.abort();
    if (this.rank === 'none') return;
    const { signal } = (this.#campaign = new AbortController());
    const onWon = (): void => {
      this.leading = true;
      this.#voter.changed();
    };
    const onLost = (error: Error): void => {
      if (signal.aborted) return;
      if (error.name !== 'AbortError') return this.#voter.refused();
      // It was stolen.
      this.#stand();
      this.#voter.changed();
    };
    const hold = (lock: string, options: LockOptions, onGranted?: () => void): void => {
      holdLock(`${this.#name}:${lock}`, signal, options, onGranted).catch(onLost);
    };
    hold('member', { mode: 'shared' });
    if (this.rank === 'back') hold('lead', {}, onWon);
    else hold('front', { steal: seizing }, () => hold('lead', { steal: true }, onWon));
  }
}
