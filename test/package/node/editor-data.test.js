import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { VisibilityGate, VisibilityTimer, VisibilityVideo } from 'visibility-elements';

const json = (file) => JSON.parse(readFileSync(`dist/${file}`, 'utf8'));
const names = (list) => list.map(({ name }) => name).sort();

describe('the editor data', () => {
  const declarations = json('custom-elements.json').modules.flatMap((each) => each.declarations);
  const { tags } = json('editors/vscode.html-data.json');
  const { elements } = json('editors/web-types.json').contributions.html;

  for (const [tag, { observedAttributes }] of Object.entries({
    'visibility-gate': VisibilityGate,
    'visibility-video': VisibilityVideo,
    'visibility-timer': VisibilityTimer,
  })) {
    it(`describes exactly the attributes that <${tag}> observes`, () => {
      const { attributes } = declarations.find(({ tagName }) => tagName === tag);
      assert.deepEqual(names(attributes), observedAttributes.toSorted());
      assert.deepEqual(
        attributes.filter(({ description }) => !description),
        [],
      );
      const writable = names(attributes).filter(
        (name) => !['state', 'blocked', 'status', 'busy', 'stale'].includes(name),
      );
      for (const list of [tags, elements]) {
        assert.deepEqual(names(list.find(({ name }) => name === tag).attributes), writable);
      }
    });
  }

  it('lists the events that are fired, and no others', () => {
    const events = declarations.filter(({ tagName }) => tagName).flatMap(({ events }) => events);
    assert.deepEqual(
      [...new Set(names(events))],
      ['playblocked', 'result', 'statechange', 'tick', 'tickerror'],
    );
  });

  it('offers the keywords of an attribute', () => {
    const mode = tags[0].attributes.find(({ name }) => name === 'mode');
    assert.deepEqual(names(mode.values), ['latch', 'pause', 'toggle', 'unmount']);
  });
});
