type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Has `after` hear of each call of some of the browser's methods. `classes` has their classes' names,
 * with spaces between. What a browser lacks stays absent, as scripts look for it to find that out.
 */
export function wrapMethods<Host, Result = unknown>(
  classes: string,
  methods: RegExp,
  after: (host: Host, result: Result, ...args: unknown[]) => unknown,
): void {
  for (const className of classes.split(' ')) {
    const { prototype = {} } = (Reflect.get(globalThis, className) ?? {}) as { prototype?: object };
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const method = value as Method | undefined;
      if (!method || !methods.test(name)) continue;
      (prototype as Record<string, Method>)[name] = function (...args) {
        const result = method.apply(this, args);
        after(this as Host, result as Result, ...args);
        return result;
      };
    }
  }
}
