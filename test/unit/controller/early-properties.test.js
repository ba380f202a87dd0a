import { expect } from '@open-wc/testing';
import { ReactiveElement } from '@lit/reactive-element';

// src/controller/early-properties.ts leans on this, which Lit does not promise.
describe('Lit', () => {
  it('asks a new element whether it has each property, before any subclass has its fields', () => {
    const asked = [];
    class Probe extends ReactiveElement {
      static properties = { first: {}, second: {} };
      made = true;
      hasOwnProperty(name) {
        if (this instanceof Probe) asked.push([name, this.made]);
        return Object.hasOwn(this, name);
      }
    }
    customElements.define('early-probe', Probe);
    document.createElement('early-probe');
    expect(asked).to.eql([
      ['first', undefined],
      ['second', undefined],
    ]);
  });
});
