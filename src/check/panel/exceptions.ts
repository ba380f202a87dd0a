// The parts that the owner keeps moving.

import { PAGE, type Shared } from '../../page/handle.js';
import type { Inspector } from '../../page/inspector.js';

export type OnKeep = (selector: string, keep: boolean) => unknown;

/** One selector of a list. A comma in quotes or brackets does not end it. */
const SELECTOR = /(?:\\.|"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g;

export class Exceptions {
  #inspector: Inspector;
  #onKeep: OnKeep | undefined;

  constructor(inspector: Inspector, onKeep: OnKeep | undefined) {
    this.#inspector = inspector;
    this.#onKeep = onKeep;
  }

  /** What the owner has to put on the script's tag, unless the host stores the choice. */
  get lineToPaste(): string | undefined {
    const value = this.#all().join(', ').replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    return this.#onKeep ? undefined : `data-except="${value}"`;
  }

  has(selector: string): boolean {
    return this.#all().includes(selector);
  }

  async set(selector: string, keep: boolean): Promise<void> {
    await this.#onKeep?.(selector, keep);
    const others = this.#all().filter((each) => each !== selector);
    (globalThis as Shared)[PAGE]!({
      except: [...others, ...(keep ? [selector] : [])].join(', ') || undefined,
    });
  }

  #all(): string[] {
    return (this.#inspector.exceptions()?.match(SELECTOR) ?? []).map((each) => each.trim());
  }
}
