// The frame loops and timers, as the page script has judged them.

import { pathOf } from '../../core/dom/tree.js';
import type { InspectedCall, InspectedLoop, Inspector } from '../../page/inspector.js';
import type { Verdict } from '../../throttle/decide/verdict.js';
import { fromVerdict, type Sighting } from './finding.js';
import { askingScript } from './source.js';

/** A loop has ended if its next call is this late. A batch may take a second of that. */
const ENDED_MS = 1500;

/** A rate is counted over this long, or over two turns of a slower timer. */
const RATE_MS = 2000;

/** The calls of one batch are one wake-up. */
const BATCH_MS = 500;

interface Entry {
  firstAt: number;
  /** The times of its latest wake-ups. */
  times: number[];
  lastAt: number;
  /** After this it counts as ended. */
  expectedBy: number;
  delay: number;
  targets: Set<Element>;
  source?: string | undefined;
  /** The latest verdict that was not `undecided`. */
  decided?: Verdict;
}

/** The smallest element that holds all, unless that is much of the page. Then one of them stands for the rest. */
function elementFor(targets: Element[]): Element | null {
  const [first, ...others] = targets.map(pathOf);
  const holders = others.reduce(
    (common, path) => common.filter((each) => path.includes(each)),
    first ?? [],
  );
  const [holder] = holders;
  const isPart =
    holder &&
    !holder.matches('html,body') &&
    holder.getBoundingClientRect().height < innerHeight * 2;
  return (isPart ? holder : targets[0]) ?? null;
}

export class Loops {
  readonly stop: () => void;
  #inspector: Inspector;
  #entries = new Map<InspectedLoop, Entry>();
  #sources = new WeakMap<InspectedCall, string | undefined>();

  /** What the running call is known to work for, although it draws nothing. */
  #owner: Element | undefined;

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
    this.stop = inspector.listen({
      onAsk: (call) => {
        const entry = this.#entries.get(call.loop);
        // To read the stack is dear, and a loop that has settled keeps its script.
        if (!entry?.decided || !entry.source) this.#sources.set(call, askingScript());
        if (entry)
          entry.expectedBy = Math.max(entry.expectedBy, performance.now() + call.delay + ENDED_MS);
      },
      onEnd: (call) => {
        if (call.isLink) this.#countCall(call);
        this.#owner = undefined;
      },
      onVerdict: (loop, targets) => {
        const entry = this.#entryOf(loop);
        for (const node of targets) if (node instanceof Element) entry.targets.add(node);
      },
    });
  }

  /** Call this from a loop's callback. That loop is then a part of this element's finding. */
  claimFor(element: Element): void {
    this.#owner = element;
  }

  sightings(): Sighting[] {
    const now = performance.now();
    const held = new Set(this.#inspector.heldLoops());
    return [...this.#entries].flatMap(([loop, entry]) => {
      if (now < entry.expectedBy || held.has(loop)) return this.#sightingOf(loop, entry, now) ?? [];
      this.#entries.delete(loop);
      return [];
    });
  }

  #entryOf(loop: InspectedLoop): Entry {
    const now = performance.now();
    const entry = this.#entries.get(loop) ?? {
      firstAt: now,
      lastAt: -Infinity,
      expectedBy: 0,
      times: [],
      delay: 0,
      targets: new Set(),
    };
    this.#entries.set(loop, entry);
    return entry;
  }

  #countCall(call: InspectedCall): void {
    const now = performance.now();
    const entry = this.#entryOf(call.loop);
    const { verdict } = call.loop;
    if (verdict.state !== 'batched' || now - entry.lastAt > BATCH_MS) entry.times.push(now);
    if (verdict.reason !== 'undecided') entry.decided = verdict;
    entry.source = this.#sources.get(call) ?? entry.source;
    if (this.#owner && call.loop.kind === 'frames') entry.targets.add(this.#owner);
    entry.delay = call.delay;
    entry.lastAt = now;
    entry.expectedBy = Math.max(entry.expectedBy, now + call.delay + ENDED_MS);
  }

  #sightingOf(loop: InspectedLoop, entry: Entry, now: number): Sighting | undefined {
    let verdict = this.#inspector.judge(loop);
    if (verdict.reason !== 'undecided') entry.decided = verdict;
    // A loop that runs is observed anew each second, which changes nothing.
    else if (entry.decided?.state === 'running') verdict = entry.decided;
    const span = Math.max(RATE_MS, entry.delay * 2);
    entry.times = entry.times.filter((time) => time > now - span);
    for (const target of entry.targets) if (!target.isConnected) entry.targets.delete(target);
    // Such a timer may have drawn once, long ago.
    const isQuiet = verdict.reason === 'draws-nothing' && loop.kind === 'timer';
    const element = isQuiet ? null : elementFor([...entry.targets]);
    // A timer that wakes seldom and draws nothing is no motion, and costs next to nothing.
    if (!entry.decided || (!element && entry.delay >= 1000)) return undefined;
    const seconds = Math.max(Math.min(span, now - entry.firstAt), entry.delay, 500) / 1000;
    const rate =
      verdict.state === 'stopped' ? 0 : Math.round((entry.times.length / seconds) * 10) / 10;
    return {
      key: loop,
      kind: loop.kind,
      element,
      rate,
      source: entry.source,
      ...fromVerdict(verdict),
    };
  }
}
