import type { Parser } from '../core/values/values.js';

/** Reads an element's properties, and tells the console once about each bad value. */
export class Settings<Host extends Element> {
  #host: Host;
  #reported = new Map<string, unknown>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** A subclass may have a method of the same name, written before there was such a property. */
  has(property: keyof Host & string): boolean {
    const value = this.#host[property];
    return value != null && typeof value !== 'function';
  }

  /** The parsed value of a property, or nothing if it is absent or not valid. */
  read<Value>(property: keyof Host & string, parse: Parser<Value>): Value | undefined {
    const value = this.#host[property];
    if (!Object.is(value, this.#reported.get(property))) this.#reported.delete(property);
    if (!this.has(property)) return undefined;
    try {
      return parse(value, attributeName(property));
    } catch (error) {
      this.report(property, 'error', (error as Error).message);
      return undefined;
    }
  }

  report(property: keyof Host & string, level: 'error' | 'warn', message: string): void {
    const value = this.#host[property];
    if (this.#reported.has(property)) return;
    this.#reported.set(property, value);
    // Vue clears a property by setting it to "" and then removing the attribute, so wait and see.
    void Promise.resolve().then(() => {
      if (!Object.is(value, this.#host[property])) return;
      console[level](`<${this.#host.localName}> ${message}`);
    });
  }
}

function attributeName(property: string): string {
  return property.replace(/[A-Z]/g, '-$&').toLowerCase();
}
