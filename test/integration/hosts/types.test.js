import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { shell } from '../../support/shell.js';
import { snippet } from '../../support/snippets.js';

const EXAMPLES = 'demo/frameworks';
const SCRATCH = `${EXAMPLES}/.cache`;
after(() => rmSync(SCRATCH, { recursive: true, force: true }));

const TSC = 'npx tsc -p .cache';
const VUE = 'npx vue-tsc -p .cache';
const SVELTE = 'npx svelte-check --workspace .cache --output machine --tsconfig ./tsconfig.json';

/** Checks one file, and returns the numbers of the lines that have errors. */
function failingLines(checker, file, lines) {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH);
  writeFileSync(`${SCRATCH}/${file}`, lines.join('\n'));
  writeFileSync(
    `${SCRATCH}/tsconfig.json`,
    JSON.stringify({ extends: '../tsconfig.json', include: [file] }),
  );
  const output = shell(`${checker} || true`, EXAMPLES);
  return [
    ...new Set([...output.matchAll(/wrong\.\w+(?:\(|" )(\d+)/g)].map(([, line]) => Number(line))),
  ];
}

describe('types', () => {
  it('accept the examples, and hold together without skipLibCheck', () => {
    shell('npx vue-tsc -p .', EXAMPLES);
    shell('npx svelte-check --workspace svelte --tsconfig ../tsconfig.json', EXAMPLES);
    const entries = [
      'index',
      'core/index',
      'adapters/react',
      'adapters/react-elements',
      'adapters/react/timer',
      'editors/vue',
      'editors/svelte',
    ];
    const files = entries.map((entry) => `node_modules/visibility-elements/dist/${entry}.d.ts`);
    const options = '--noEmit --strict --target esnext --module preserve --types react';
    assert.doesNotMatch(
      shell(`npx tsc ${options} ${files.join(' ')} || true`, EXAMPLES),
      /visibility-elements/,
    );
  });

  it('reject a wrong property, value or field in TypeScript', () => {
    const lines = [
      "import 'visibility-elements'; import { createTimer } from 'visibility-elements/core';",
      "const timer = document.createElement('visibility-timer');",
      "timer.interval = 5; timer.addEventListener('tick', (tick) => tick.waitUntil(tick.count));",
      "timer.addEventListener('click', (event) => event.clientX); timer.addEventListener('mine', () => {});",
      'timer.intervall = 5;',
      "timer.catchUp = 'sometimes';",
      'timer.visibleTime = 0;',
      "timer.addEventListener('statechange', (event) => event.count);",
      "document.querySelector('visibility-video')?.addEventListener('playblocked', (e) => e.value);",
      'createTimer(() => {}, { interval: true });',
      "addEventListener('tick', (tick) => tick.waitUntil(fetch('/'))); timer.refresh();",
      "document.addEventListener('playblocked', ({ media }) => media.focus());",
      "createTimer(({ reason }): 'start' | 'interval' | 'return' => reason);",
    ];
    assert.deepEqual(failingLines(TSC, 'wrong.ts', lines), [5, 6, 7, 8, 9, 10]);
  });

  it("type a poller by its function's result, and the page's options", () => {
    const lines = [
      "import { createPoller } from 'visibility-elements/core'; import { configurePage } from 'visibility-elements/page';",
      "const inbox = createPoller(async ({ signal }) => ({ unread: +signal.aborted }), { interval: '10s', share: 'a' });",
      'inbox.subscribe(({ value, busy }) => busy || value?.unread.toFixed());',
      'inbox.subscribe(({ value }) => value?.read);',
      'inbox.state.value.unread;',
      "configurePage({ idleAfter: '5m', except: '.clock', log: true });",
      'configurePage({ except: 5 });',
      "inbox.refresh().then(() => inbox.state.httpStatus?.toFixed()); document.createElement('visibility-timer').ignoreFields = 'page';",
      "import { checkPage, openCheck } from 'visibility-elements/check'; openCheck({ onKeep: (selector, keep) => keep && selector.trim() })();",
      "checkPage({ away: true }).then(([first]) => first?.state === 'paused');",
    ];
    assert.deepEqual(failingLines(TSC, 'wrong.ts', lines), [4, 5, 7, 10]);
  });

  it("accept a result's own type, a fetcher and the stylesheet", () => {
    const lines = [
      "import 'visibility-elements/react'; import type { ResultEvent } from 'visibility-elements/timer-lite';",
      "import { VisibilityTimer } from 'visibility-elements/react/timer-lite'; import type {} from 'visibility-elements/style.css';",
      "const timer = document.createElement('visibility-timer'); const show = (event: ResultEvent<number[]>) => event.value.length;",
      "timer.addEventListener('result', show); timer.fetcher = fetch;",
      '<VisibilityTimer onResult={show} fetcher={(url, options) => fetch(url, { ...options, method: "POST" })} />;',
      '<visibility-timer onresult={show} fetcher={fetch} />;',
      "(document.querySelector('visibility-video')?.media as HTMLVideoElement).play();",
      "timer.addEventListener('tick', show);",
      "timer.addEventListener('result', ({ value }) => value.length);",
      '<visibility-timer fetcher={() => 1} />;',
    ];
    assert.deepEqual(failingLines(TSC, 'wrong.tsx', lines), [8, 9, 10]);
  });

  it("give the React entries their events, their refs' types and React's spellings", () => {
    const lines = [
      "import { useRef } from 'react'; import { useElementVisibility } from 'visibility-elements/react';",
      "import { VisibilityTimer, VisibilityVideo, type ResultEvent, type VisibilityTimerElement } from 'visibility-elements/react/elements';",
      "import type { TickEvent } from 'visibility-elements/react/timer'; import type { VisibilityGateElement } from 'visibility-elements/react/gate';",
      'const timer = useRef<VisibilityTimerElement>(null); timer.current?.refresh();',
      '<VisibilityTimer ref={timer} onResult={({ value }: ResultEvent<number[]>) => value.length} onTick={(tick: TickEvent) => tick.count} />;',
      '<VisibilityVideo autoPlay playsInline keepActive />;',
      "const isSeen: boolean = useElementVisibility(useRef<VisibilityGateElement>(null), { viewportMargin: '10px' });",
      'useRef<VisibilityGateElement>(null).current?.refresh();',
      "useElementVisibility(timer, { wake: 'tap' });",
    ];
    assert.deepEqual(failingLines(TSC, 'wrong.tsx', lines), [8, 9]);
  });

  it("accept the manual's example in React", () => {
    const chart = 'declare const LiveChart: (props: { data: number[] }) => null;';
    const lines = snippet('sales')
      .replace(/import \{ LiveChart.*/, chart)
      .split('\n');
    assert.deepEqual(failingLines(TSC, 'wrong.tsx', [...lines, '<Sales wrong />;']), [
      lines.length + 1,
    ]);
  });

  /** One right tag and three wrong ones, on lines 2 to 5. */
  const tags = (listen) => [
    `<visibility-timer catch-up="never" ${listen('count')}></visibility-timer>`,
    '<visibility-timer intervall="1s"></visibility-timer>',
    '<visibility-gate mode="open"></visibility-gate>',
    `<visibility-timer ${listen('previous')}></visibility-timer>`,
  ];
  const handler = (field) => `ontick={(event) => event.${field}}`;

  it('reject them in JSX', () => {
    const lines = ["import 'visibility-elements/react'; <>", ...tags(handler), '</>;'];
    assert.deepEqual(failingLines(TSC, 'wrong.tsx', lines), [3, 4, 5]);
  });

  it("reject them in the React components' props", () => {
    const lines = [
      "import { VisibilityTimer } from 'visibility-elements/react/elements'; <>",
      '<VisibilityTimer catchUp="never" ignoreFields="page" poll onTick={(e) => e.count} ref={(t) => t?.refresh()} />',
      '<VisibilityTimer intervall="1s" />',
      '<VisibilityTimer wake="tap" />',
      '<VisibilityTimer onTick={(event) => event.previous} />',
      '</>;',
    ];
    assert.deepEqual(failingLines(TSC, 'wrong.tsx', lines), [3, 4, 5]);
  });

  it('reject them in a Vue template', () => {
    const listen = (field) => `@tick="(event) => event.${field}"`;
    const lines = ['<script setup lang="ts"></script><template>', ...tags(listen), '</template>'];
    assert.deepEqual(failingLines(VUE, 'wrong.vue', lines), [3, 4, 5]);
  });

  it('reject them in a Svelte template', () => {
    const lines = ['<script lang="ts"></script>', ...tags(handler)];
    assert.deepEqual(failingLines(SVELTE, 'wrong.svelte', lines), [3, 4, 5]);
  });
});
