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
import '../../index.js';
import type * as Elements from '../../index.js';

interface Handlers {
  onStateChange: Elements.StateChangeEvent;
  onTick: Elements.TickEvent;
  onResult: Elements.ResultEvent;
  onTickError: Elements.TickErrorEvent;
  onPlayBlocked: Elements.PlayBlockedEvent;
}

const HANDLERS = ['onStateChange', 'onTick', 'onResult', 'onTickError', 'onPlayBlocked'] as const;

/** React lets the others through as they are, which is right for those of any HTML element. */
const TWO_WORDS = /^(idleAfter|catchUp|hidden[A-Z]|viewport[A-Z])/;

type Shared = 'watch' | 'idleAfter' | 'wake' | 'grace' | 'viewportMargin' | 'viewportThreshold';

type Props<Host, Own extends keyof Host> = HTMLAttributes<Host> & {
  [Name in Own]?: Host[Name] | undefined;
} & { [Name in keyof Handlers]?: ((event: Handlers[Name]) => void) | undefined };

export type VisibilityGateProps = Props<Elements.VisibilityGate, Shared | 'mode' | 'hiddenTitle'>;

export type VisibilityVideoProps = Props<
  Elements.VisibilityVideo,
  | Shared
  | ('src' | 'autoplay' | 'resume' | 'group')
  | ('controls' | 'muted' | 'loop' | 'playsinline' | 'poster' | 'preload')
>;

export type VisibilityTimerProps = Props<
  Elements.VisibilityTimer,
  | Shared
  | ('interval' | 'hiddenInterval' | 'catchUp' | 'immediate' | 'paused' | 'aligned')
  | ('share' | 'poll' | 'select' | 'target' | 'timeout')
>;

type Component<Host, Own> = ForwardRefExoticComponent<Own & RefAttributes<Host>>;

function toAttributes(props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = { 'defer-hydration': '' };
  for (const [name, value] of Object.entries(props)) {
    // React 18 writes `false` as text, which HTML's own flags would take for on.
    const isOff = value === false && !/-|draggable|spellCheck|contentEditable/.test(name);
    if (isOff || (HANDLERS as readonly string[]).includes(name)) continue;
    const dashed = TWO_WORDS.test(name) ? name.replace(/[A-Z]/, '-$&').toLowerCase() : name;
    attributes[name === 'className' ? 'class' : dashed] = value;
  }
  return attributes;
}

/** React 18 warns of a layout effect on a server, where none runs. */
const useClientEffect: typeof useLayoutEffect = globalThis.document ? useLayoutEffect : () => {};

function createComponent<Host extends HTMLElement, Own extends object>(
  tag: string,
  displayName: string,
): Component<Host, Own> {
  const component = forwardRef<Host, Own>((props, ref) => {
    const host = useRef<Host>(null);
    const latest = useRef<Partial<Record<string, (event: Event) => void>>>(props);
    useClientEffect(() => void (latest.current = props));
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

export const VisibilityGate: Component<Elements.VisibilityGate, VisibilityGateProps> =
  createComponent('visibility-gate', 'VisibilityGate');

export const VisibilityVideo: Component<Elements.VisibilityVideo, VisibilityVideoProps> =
  createComponent('visibility-video', 'VisibilityVideo');

export const VisibilityTimer: Component<Elements.VisibilityTimer, VisibilityTimerProps> =
  createComponent('visibility-timer', 'VisibilityTimer');
