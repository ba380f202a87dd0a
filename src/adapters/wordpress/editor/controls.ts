// The kinds of control in a block's sidebar. An option that is not set is not stored.

import type { ReactNode } from 'react';
import { parseDuration } from '../../../core/values/duration.js';
import { h, wp, type BlockProps, type Options } from './wp.js';

const { SelectControl, TextControl, ToggleControl } = wp.components;

export interface Control {
  render(block: BlockProps): ReactNode;
  /** A few words for the canvas, if the option is set. */
  summarise(options: Options): string | false | undefined;
}

interface Words {
  label: string;
  help?: string;
}

/** These opt in to the controls' newer look. Some versions of WordPress warn without them. */
const LOOK = { __nextHasNoMarginBottom: true };
const FIELD_LOOK = { ...LOOK, __next40pxDefaultSize: true };

const textOf = (options: Options, name: string): string => String(options[name] ?? '');

/** `also` has other options to change along with it. */
export const text = (name: string, words: Words, also?: Options): Control => ({
  render: ({ attributes, setAttributes }) =>
    h(TextControl, {
      ...FIELD_LOOK,
      ...words,
      value: textOf(attributes, name),
      onChange: (value: string) => setAttributes({ ...also, [name]: value || undefined }),
    }),
  summarise: (options) => textOf(options, name) && `${words.label}: ${textOf(options, name)}`,
});

/** A post may have any duration, such as `5m`. One that cannot be read is left for the user to see. */
function inSeconds(duration: string): string {
  try {
    return String(parseDuration(duration, '') / 1000);
  } catch {
    return duration;
  }
}

const asDuration = (typed: string): string =>
  typed && !isNaN(Number(typed)) ? `${typed}s` : typed;

function SecondsField({
  name,
  words,
  block,
}: {
  name: string;
  words: Words;
  block: BlockProps;
}): ReactNode {
  const [typed, setTyped] = wp.element.useState('');
  const stored = textOf(block.attributes, name);
  // What is typed stays as it is. On the way to 1.05, "1.0" must not become "1".
  const value = asDuration(typed) === stored ? typed : inSeconds(stored);
  return h(TextControl, {
    ...FIELD_LOOK,
    ...words,
    ...(!isNaN(Number(value)) && { type: 'number', min: 0, step: 'any' }),
    value,
    onChange(text: string) {
      setTyped(text);
      block.setAttributes({ [name]: asDuration(text) || undefined });
    },
  });
}

export const seconds = (name: string, words: Words): Control => ({
  render: (block) => h(SecondsField, { name, words, block }),
  summarise: (options) =>
    textOf(options, name) && `${words.label}: ${inSeconds(textOf(options, name))}`,
});

/** The first choice is the one that holds while the option is not set. */
export const choice = (name: string, words: Words, choices: Record<string, string>): Control => ({
  render({ attributes, setAttributes }) {
    const options = Object.entries(choices).map(([value, label]) => ({ value, label }));
    const initial = options[0]!.value;
    return h(SelectControl, {
      ...FIELD_LOOK,
      ...words,
      options,
      value: attributes[name] ?? initial,
      onChange: (value: string) => setAttributes({ [name]: value === initial ? undefined : value }),
    });
  },
  summarise: (options) =>
    textOf(options, name) && `${words.label}: ${choices[textOf(options, name)] ?? options[name]}`,
});

export const toggle = (
  words: Words,
  isOn: (options: Options) => boolean,
  changesFor: (on: boolean, options: Options) => Options,
): Control => ({
  render: ({ attributes, setAttributes }) =>
    h(ToggleControl, {
      ...LOOK,
      ...words,
      checked: isOn(attributes),
      onChange: (on: boolean) => setAttributes(changesFor(on, attributes)),
    }),
  summarise: (options) => isOn(options) && words.label,
});

export const flag = (name: string, words: Words): Control =>
  toggle(
    words,
    (options) => Boolean(options[name]),
    (on) => ({ [name]: on || undefined }),
  );

/** A switch for one of the words in `watch`. */
export function watches(signal: string, words: Words): Control {
  const signalsOf = (options: Options): string[] => textOf(options, 'watch').match(/\w+/g) ?? [];
  return toggle(
    words,
    (options) => signalsOf(options).includes(signal),
    (on, options) => {
      const others = signalsOf(options).filter((each) => each !== signal);
      return { watch: [...others, ...(on ? [signal] : [])].join(' ') || undefined };
    },
  );
}

export const unless = (isHidden: (options: Options) => boolean, control: Control): Control => ({
  render: (block) => !isHidden(block.attributes) && control.render(block),
  summarise: (options) => !isHidden(options) && control.summarise(options),
});
