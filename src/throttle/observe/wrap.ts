type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Has `after` hear of each call of some of the browser's methods. `classes` has their classes' names
 * with spaces between, or `window` for global functions. A setter is matched as `set scrollTop`.
 * What a browser lacks stays absent, because scripts look for it to find that out.
 *
 * `isWanted` can turn most calls away before they cost anything.
 */
export function wrapMethods<Host, Result = unknown>(
  classes: string,
  names: RegExp,
  after: (host: Host, args: unknown[], result: Result, name: string) => unknown,
  isWanted?: (host: Host) => boolean,
): void {
  for (const className of classes.split(' ')) {
    const global = Reflect.get(globalThis, className) as { prototype?: object } | undefined;
    const owner = global?.prototype ?? global ?? {};
    for (const name of Object.keys(owner)) {
      const part = names.test(name) ? 'value' : names.test(`set ${name}`) && 'set';
      const method =
        part && (Reflect.get(Object.getOwnPropertyDescriptor(owner, name)!, part) as unknown);
      if (typeof method !== 'function') continue;
      // The wrapper only spreads its arguments, so that the engine need not make an array of them.
      const report = (host: Host, result: Result, ...args: unknown[]): unknown =>
        after(host, args, result, name);
      const wrapper: Method = function (...args) {
        const result = (method as Method).apply(this, args);
        if (!isWanted || isWanted(this as Host)) report(this as Host, result as Result, ...args);
        return result;
      };
      Reflect.defineProperty(owner, name, { [part as string]: wrapper });
    }
  }
}
