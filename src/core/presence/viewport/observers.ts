import { listen } from '../../dom/listen.js';
import { perView, viewOf, type View } from '../../dom/view.js';

/** The part of the screen that counts, and how much of an element must be in it. */
export interface Area {
  /** Four lengths. */
  margin: string;
  threshold: number;
}

/**
 * Hears of a new entry in two steps. All watchers measure before any acts. If they took turns,
 * each one's action would force a layout for the next.
 */
export interface Watcher {
  measure(): void;
  act(): void;
}

export interface Observation {
  /** Absent until the browser has reported. */
  readonly entry: IntersectionObserverEntry | undefined;
  /** Asks for a new entry though no threshold was crossed. */
  renew(): void;
  stop(): void;
}

/** The testing entry sets this on a DOM with no layout, and fires an event of the same name. */
export const ASSUME_IN_VIEW = 'visibility-elements.inView';

/**
 * An element larger than the viewport needs a smaller share of itself in view, which depends on its
 * size. So the browser is given many thresholds, each 98% of the one before.
 */
const STEP = 0.98;
const STEPS = 400;

/** Browsers count an element that only touches the edge, and report again only at a higher share. */
const JUST_ABOVE_ZERO = 1e-9;

/** Layout rounds, so an element that is wholly in view can be reported as a little less. */
const ROUNDING = 0.995;

interface SharedObserver {
  observer: IntersectionObserver;
  targets: Map<Element, { entry?: IntersectionObserverEntry; watchers: Set<Watcher> }>;
  stop(): void;
}

const observersOf = /* @__PURE__ */ perView(() => new Map<string, SharedObserver>());

export function isInView(entry: IntersectionObserverEntry, { threshold }: Area): boolean {
  if (!entry.isIntersecting || entry.intersectionRatio === 0) return false;
  if (!threshold) return true;
  const { width, height } = entry.boundingClientRect;
  const { innerWidth, innerHeight } = viewOf(entry.target).window;
  // A frame of another origin is not told the bounds.
  const root = entry.rootBounds ?? { width: innerWidth, height: innerHeight };
  const fits = Math.min(root.width / width, 1) * Math.min(root.height / height, 1);
  return entry.intersectionRatio >= threshold * ROUNDING * (fits < 1 ? fits * STEP : 1) - 1e-6;
}

function optionsFor({ window }: View, { margin, threshold }: Area): IntersectionObserverInit {
  const thresholds = Array.from(
    { length: threshold && STEPS },
    (_, step) => threshold * ROUNDING * STEP ** step,
  );
  // `scrollMargin` covers the viewport too. A negative one would leave nothing of a small box that
  // merely hides its overflow, so only growth goes there.
  const margins =
    'scrollMargin' in (window.IntersectionObserver.prototype ?? {})
      ? {
          scrollMargin: margin.replace(/-\S+/g, '0px'),
          rootMargin: margin.replace(/\S+/g, (side) => (side[0] === '-' ? side : '0px')),
        }
      : { rootMargin: margin };
  return { ...margins, threshold: [0, JUST_ABOVE_ZERO, ...thresholds] };
}

function createObserver(view: View, area: Area): SharedObserver {
  const targets: SharedObserver['targets'] = new Map();
  const notify = (changed: Element[]): void => {
    const watchers = new Set(changed.flatMap((each) => [...(targets.get(each)?.watchers ?? [])]));
    for (const watcher of watchers) watcher.measure();
    for (const watcher of watchers) watcher.act();
  };
  const observer = new view.window.IntersectionObserver(
    (entries) => {
      for (const entry of entries) Object.assign(targets.get(entry.target) ?? {}, { entry });
      notify(entries.map(({ target }) => target));
    },
    optionsFor(view, area),
  );
  const stop = listen(view.document, [ASSUME_IN_VIEW], () => notify([...targets.keys()]));
  return { observer, targets, stop };
}

/** Observes `target`. In one document, all targets with the same area share one observer. */
export function observe(target: Element, area: Area, watcher: Watcher): Observation {
  const view = viewOf(target);
  const observers = observersOf(view);
  const key = `${area.margin} ${area.threshold}`;
  const shared = observers.get(key) ?? createObserver(view, area);
  observers.set(key, shared);
  const { observer, targets } = shared;
  const record = targets.get(target) ?? { watchers: new Set<Watcher>(), entry: undefined };
  targets.set(target, record);
  if (record.watchers.add(watcher).size === 1) observer.observe(target);
  return {
    get entry() {
      return record.entry;
    },
    renew() {
      observer.unobserve(target);
      observer.observe(target);
    },
    stop() {
      if (!record.watchers.delete(watcher) || record.watchers.size) return;
      targets.delete(target);
      observer.unobserve(target);
      if (targets.size) return;
      observer.disconnect();
      shared.stop();
      observers.delete(key);
    },
  };
}
