// The editor's own packages, as far as they are used here.

import type { ComponentType, createElement, ReactNode, useState } from 'react';

export type Options = Record<string, string | boolean | undefined>;

export interface BlockProps {
  clientId: string;
  attributes: Options;
  setAttributes(this: void, changes: Options): void;
}

type Component = ComponentType<Record<string, unknown>>;

interface Select {
  (store: 'core/editor'): { getCurrentPostType(): string | null } | undefined;
  (store: 'core/block-editor'): {
    getSettings(): { __experimentalFeatures?: { layout?: object } };
    getBlockParentsByBlockName(clientId: string, names: string[]): string[];
  };
}

interface Packages {
  element: { createElement: typeof createElement; useState: typeof useState };
  i18n: {
    __(this: void, text: string, domain: 'visibility-elements'): string;
  };
  blocks: {
    registerBlockType(name: string, settings: object): void;
    createBlock(name: string, options?: Options, inner?: unknown[]): unknown;
    cloneBlock(this: void, block: unknown): unknown;
  };
  blockEditor: {
    InspectorControls: Component;
    InnerBlocks: { Content: Component };
    useBlockProps(this: void, props: object): object;
    useInnerBlocksProps(this: void, props: object, settings: object): { children: ReactNode };
  };
  components: Record<'PanelBody' | 'SelectControl' | 'TextControl' | 'ToggleControl', Component>;
  data: { useSelect<Value>(this: void, read: (select: Select) => Value): Value };
}

/** What the server says of the right to poll. */
interface Rights {
  /** The user may write any HTML. */
  user: boolean;
  /** The site allows `poll` for everybody, everywhere. */
  site: boolean;
}

export const { wp, visibilityElementsRights: rights } = window as unknown as {
  wp: Packages;
  visibilityElementsRights: Rights;
};

export const h = wp.element.createElement;
