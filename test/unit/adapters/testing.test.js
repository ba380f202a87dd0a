import { resetVisibility, setVisibility } from '../../../src/adapters/testing.ts';
import { afterTest, expect } from '../../support/unit.js';

function transcribe() {
  const lines = [];
  const aborter = new AbortController();
  afterTest(() => aborter.abort());
  const note = ({ type }) => lines.push(`${type} ${document.visibilityState} ${document.hidden}`);
  for (const type of ['visibilitychange', 'prerenderingchange']) {
    document.addEventListener(type, note, { signal: aborter.signal });
  }
  return lines;
}

describe('setVisibility', () => {
  it('drives code that knows nothing of this package, until it is reset', () => {
    const lines = transcribe();
    setVisibility('hidden');
    setVisibility('hidden');
    resetVisibility();
    resetVisibility();
    expect(lines).to.eql(['visibilitychange hidden true', 'visibilitychange visible false']);
    expect(Object.hasOwn(document, 'hidden')).to.equal(false);
  });

  it('fakes prerendering and its end', () => {
    setVisibility('prerender');
    expect(document).to.include({ prerendering: true, hidden: true });
    const lines = transcribe();
    setVisibility('visible');
    expect(lines).to.eql(['visibilitychange visible false', 'prerenderingchange visible false']);
  });

  it('puts back an override that was there before', () => {
    Object.defineProperty(document, 'hidden', { configurable: true, value: 'mine' });
    afterTest(() => delete document.hidden);
    setVisibility('hidden');
    resetVisibility();
    expect(document.hidden).to.equal('mine');
  });

  it('refuses a state that a document cannot have', () => {
    expect(() => setVisibility('idle')).to.throw(TypeError, 'state="idle"');
  });
});
