import type { PropertyDeclaration } from '@lit/reactive-element';
import { isOn } from '../core/values/values.js';

/** A property that holds what the user gave. */
export const TEXT: PropertyDeclaration = { reflect: true };

/** The same with an initial value, which is not reflected and returns when the attribute goes. */
export const DEFAULTED: PropertyDeclaration = { reflect: true, useDefault: true };

/** The same for a boolean, which the attribute value `false` turns off. */
export const FLAG: PropertyDeclaration = {
  ...DEFAULTED,
  converter: { fromAttribute: isOn, toAttribute: (value) => (isOn(value) ? '' : null) },
};

/** A property that is the element's to set. Its own setter hears of every write to the attribute. */
export const OUTPUT: PropertyDeclaration = { noAccessor: true };
