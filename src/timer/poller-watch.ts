// A poller shares only its value. A timer with `poll` needs the server's whole answer for its content, so
// it cannot follow a poller. Such timers go on under a name of their own.

const warnedNames = new Set<string>();

export class PollerWatch {
  #leftName: string | undefined;
  /** That of the first tick which brought a value with no answer. */
  #firstStamp: number | undefined;
  #hasHadAnswer = false;

  nameFor(name: string | undefined): string | undefined {
    return name && name === this.#leftName ? `${name} poll` : name;
  }

  /** Returns whether it had not left that name yet. */
  leave(name: string): boolean {
    if (name === this.#leftName) return false;
    this.#leftName = name;
    if (!warnedNames.has(name))
      console.warn(
        `<visibility-timer> share="${name}" is also the name of a poller, so this timer polls by itself. Give it another name.`,
      );
    warnedNames.add(name);
    return true;
  }

  /** A poller of 0.5.0 does not say what it is. It shows by a second tick with a value, when none has had an answer. */
  showsPoller(stamp: number, answer: unknown): boolean {
    if (answer) this.#hasHadAnswer = true;
    else this.#firstStamp ??= stamp;
    return !this.#hasHadAnswer && stamp !== this.#firstStamp;
  }
}
