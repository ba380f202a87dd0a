import { parsePeriod, type Duration } from '../core/values/duration.js';
import { parseSelector } from '../core/values/selector.js';
import { isOn, reject, type Parser } from '../core/values/values.js';

export interface PageOptions {
  /** After so long with no input, nothing counts as seen. Never, if absent. */
  idleAfter?: Duration | null | undefined;
  /** A selector. What matches, and all that is in it, always counts as seen. */
  except?: string | null | undefined;
  /** Whether the console is told each time that something is put to rest or goes on. */
  log?: boolean | null | undefined;
}

/** The options as they are in force. */
export interface PageSettings {
  idleAfter?: number | undefined;
  except?: string | undefined;
  log?: boolean;
}

type Option = keyof PageOptions;

const ATTRIBUTES: Record<Option, string> = {
  idleAfter: 'data-idle-after',
  except: 'data-except',
  log: 'data-log',
};

/** A template writes empty text for a setting that is not made. */
const optional =
  <Value>(parse: Parser<Value>): Parser<Value | undefined> =>
  (value, name) =>
    value == null || value === '' ? undefined : parse(value, name);

const PARSERS: Record<Option, Parser<unknown>> = {
  idleAfter: optional(parsePeriod),
  except: optional(parseSelector),
  log: isOn,
};

/** Throws a `TypeError` for a bad option. */
export function parseOptions(options: PageOptions): PageSettings {
  if (typeof options !== 'object') reject(options, 'options', 'an object');
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      (PARSERS[name as Option] ?? reject(name, 'option', 'idleAfter, except or log'))(value, name),
    ]),
  );
}

/** The options on a script's tag. A bad one is left out, with an error in the console. */
export function readScript(script: HTMLOrSVGElement): PageSettings {
  const settings: Record<string, unknown> = {};
  for (const [name, parse] of Object.entries(PARSERS)) {
    try {
      const attribute = ATTRIBUTES[name as Option];
      if (name in script.dataset) settings[name] = parse(script.dataset[name], attribute);
    } catch (error) {
      console.error(`visibility-page: ${(error as Error).message}`);
      // Without its exceptions, something would rest that must not.
      if (name === 'except') settings[name] = '*';
    }
  }
  return settings;
}
