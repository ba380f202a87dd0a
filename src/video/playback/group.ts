import { shownPart } from '../../core/dom/shown-part.js';

/** A player that the user stopped keeps its turn until this much more of it has left the view. */
const SCROLLED_ON = 0.1;

/**
 * `unobserved` does not know yet whether it is in view. `stopped` was paused by the user, and is
 * still in view. `aside` has no claim.
 */
export type Standing = 'unobserved' | 'hasTurn' | 'wantsTurn' | 'stopped' | 'aside';

/** A player, as its group sees it. */
export interface Member {
  readonly element: Element;
  readonly standing: Standing;
  send(event: 'elected' | 'ousted'): void;
}

const groups = new Map<string, Group>();

/** The share of a player that neither the viewport nor a scrolling container cuts off. */
function shareInView({ element }: Member): number {
  const own = element.getBoundingClientRect();
  const shown = shownPart(element, own);
  return (shown.width * shown.height) / (own.width * own.height) || 0;
}

/** The players in wrappers of one name, of which one plays. */
export class Group {
  #name: string;
  #members = new Set<Member>();
  /** The one that started last, and how much of it was in view when it stopped. */
  #last: { member: Member; share?: number } | undefined;
  #electionDue = false;

  /** A group is listed only while it has members. */
  static named(name: string): Group {
    return groups.get(name) ?? new Group(name);
  }

  private constructor(name: string) {
    this.#name = name;
  }

  join(member: Member): void {
    groups.set(this.#name, this);
    this.#members.add(member);
  }

  leave(member: Member): void {
    this.#members.delete(member);
    if (this.#last?.member === member) this.#last = undefined;
    if (this.#members.size) this.reconsider();
    else groups.delete(this.#name);
  }

  started(member: Member): void {
    this.#last = { member };
    for (const other of this.#members) if (other !== member) other.send('ousted');
  }

  isTakenFrom(member: Member): boolean {
    return [...this.#members].some((other) => other !== member && other.standing === 'hasTurn');
  }

  /** Elects a player if none plays, once all that changes in this script has been heard. */
  reconsider(): void {
    if (this.#electionDue) return;
    this.#electionDue = true;
    void Promise.resolve().then(() => {
      this.#electionDue = false;
      this.#elect();
    });
  }

  #elect(): void {
    const members = [...this.#members];
    const mustWait = ({ standing }: Member): boolean => /^(hasTurn|unobserved)$/.test(standing);
    if (members.some(mustWait) || this.#userStopped()) return;
    const candidates = members
      .filter(({ standing }) => standing === 'wantsTurn')
      .map((member) => ({ member, share: shareInView(member) }));
    candidates.sort((one, other) => other.share - one.share)[0]?.member.send('elected');
  }

  /** A user who pauses a player does not want the next one to start. */
  #userStopped(): boolean {
    const last = this.#last;
    if (last?.member.standing !== 'stopped') return false;
    const share = shareInView(last.member);
    last.share ??= share;
    return share > last.share - SCROLLED_ON;
  }
}
