// React attaches no listener to a custom element that it hydrates, and minds what an element does
// to itself before then. These components hold the element back until they are listening.

import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import type { Listener } from '../../controller/visibility-element.js';
import type * as Elements from '../../index.js';

interface Handlers {
  onStateChange: Elements.StateChangeEvent;
  onTick: Elements.TickEvent;
  onResult: Elements.ResultEvent;
  onTickError: Elements.TickErrorEvent;
  onPlayBlocked: Elements.PlayBlockedEvent;
}

const HANDLERS = ['onStateChange', 'onTick', 'onResult', 'onTickError', 'onPlayBlocked'] as const;

const NO_ATTRIBUTES: string[] = [...HANDLERS, 'fetcher'];

/** React lets the others through as they are, which is right for those of any HTML element. */
const TWO_WORDS =
  /^(idleAfter|catchUp|keepActive|frameInterval|ignoreFields|hidden[A-Z]|viewport[A-Z])/;

type Shared = 'watch' | 'idleAfter' | 'wake' | 'grace' | 'viewportMargin' | 'viewportThreshold';

export type Props<
  Host extends Record<Shared, unknown>,
  Own extends keyof Host,
> = HTMLAttributes<Host> & {
  [Name in Own | Shared]?: Host[Name] | undefined;
} & { [Name in keyof Handlers]?: Listener<Handlers[Name]> | undefined };

export type Component<Host, Own> = ForwardRefExoticComponent<Own & RefAttributes<Host>>;

/** These take the words `true` and `false`. React writes those on a <div>, but not on our tags. */
const WORDED = /^(aria-|data-|draggable|spellCheck|contentEditable)/;

/** React's names, and ours. React 19 would take the last two for boolean properties if we spelled them so. */
const SPELLINGS = new Map([
  ['className', 'class'],
  ['autoPlay', 'autoplay'],
  ['playsInline', 'playsinline'],
  ['draggable', 'Draggable'],
  ['translate', 'Translate'],
]);

function toAttributes(props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = { 'defer-hydration': '' };
  for (const [name, given] of Object.entries(props) as [string, unknown][]) {
    const value = typeof given === 'boolean' && WORDED.test(name) ? String(given) : given;
    // React 18 writes `false` as text, which HTML's own flags would take for on.
    if (value === false || NO_ATTRIBUTES.includes(name)) continue;
    const dashed = TWO_WORDS.test(name) ? name.replace(/[A-Z]/, '-$&').toLowerCase() : name;
    attributes[SPELLINGS.get(name) ?? dashed] = value;
  }
  return attributes;
}

/** React 18 warns of a layout effect on a server, where none runs. */
const useClientEffect: typeof useLayoutEffect = globalThis.document ? useLayoutEffect : () => {};

export function createComponent<Host extends HTMLElement, Own extends object>(
  tag: string,
  displayName: string,
): Component<Host, Own> {
  const component = forwardRef<Host, Own>((props, ref) => {
    const host = useRef<Host>(null);
    const latest = useRef<Partial<Record<string, (event: Event) => void>>>(props);
    useClientEffect(() => void (latest.current = props));
    const { fetcher } = props as { fetcher?: unknown };
    useClientEffect(() => {
      if (fetcher === undefined) return undefined;
      const element = Object.assign(host.current!, { fetcher });
      return () => void Object.assign(element, { fetcher: undefined });
    }, [fetcher]);
    useClientEffect(() => {
      const element = host.current!;
      const stops = HANDLERS.map((name) => {
        const type = name.slice(2).toLowerCase();
        const listener = (event: Event): void => latest.current[name]?.(event);
        element.addEventListener(type, listener);
        return () => element.removeEventListener(type, listener);
      });
      // React never writes it again, as the prop does not change.
      element.removeAttribute('defer-hydration');
      return () => {
        stops.forEach((stop) => stop());
        // React keeps a hidden <Activity> in the page. Its players must still pause with the tab.
        if (tag !== 'visibility-video') element.setAttribute('defer-hydration', '');
      };
    }, []);
    useImperativeHandle(ref, () => host.current!, []);
    return createElement(tag, { ...toAttributes(props), ref: host });
  });
  return Object.assign(component, { displayName }) as Component<Host, Own>;
}
