import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { shell } from '../../support/shell.js';
import { snippet } from '../../support/snippets.js';

const FOLDER = 'test/integration/hosts/.cache/runners';

function run(command, file, code) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/package.json`, '{}');
  writeFileSync(`${FOLDER}/${file}`, code);
  return shell(`${command} ${file} 2>&1`, FOLDER);
}

const JEST = '../../node_modules/.bin/jest --env=jsdom';

it("Jest with no set-up runs the docs' tests of a gate and a timer", () => {
  assert.match(run(JEST, 'docs.test.js', snippet('jest')), /Tests: +2 passed/);
});

it('Jest with no set-up loads the hooks and the core', () => {
  const code = `
    const { act, createElement } = require('react');
    const { createRoot } = require('react-dom/client');
    const { pageVisibility } = require('visibility-elements/core');
    const { usePageState, usePageVisibility } = require('visibility-elements/react');
    const { setVisibility } = require('visibility-elements/testing');
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;

    test('the hooks', () => {
      const main = document.createElement('main');
      const Status = () => [usePageState(), usePageVisibility({ watch: 'focus' })].join();
      act(() => createRoot(main).render(createElement(Status)));
      expect(main.textContent).toBe('visible,false');
      act(() => setVisibility('visible'));
      expect(main.textContent).toBe('visible,true');
      act(() => setVisibility('hidden'));
      expect([main.textContent, pageVisibility.state]).toEqual(['hidden,false', 'hidden']);
    });`;
  assert.match(run(JEST, 'hooks.test.js', code), /Tests: +1 passed/);
});

it('happy-dom has a page that is visible in every respect, also for elements that are there', () => {
  const code = `
    import { GlobalWindow } from 'happy-dom';
    const page = new GlobalWindow();
    for (const name of Object.getOwnPropertyNames(page)) {
      if (!(name in globalThis) || /Event/.test(name)) globalThis[name] = page[name];
    }
    await import('visibility-elements');
    const { setVisibility } = await import('visibility-elements/testing');
    const add = (tag) => document.body.insertAdjacentHTML('beforeend',
      '<visibility-' + tag + ' watch="focus viewport" paused></visibility-' + tag + '>');
    const states = () => [...document.body.children].map(({ state }) => state).join();
    add('gate');
    const lines = [states()];
    setVisibility('visible');
    ['video', 'timer'].forEach(add);
    lines.push(states());
    setVisibility('hidden');
    console.log([...lines, states()].join(' '));`;
  assert.equal(
    run('node', 'happy.mjs', code).trim(),
    'offscreen visible,visible,visible hidden,hidden,hidden',
  );
});
