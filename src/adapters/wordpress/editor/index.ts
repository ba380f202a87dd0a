// The blocks in the editor. The server says which options each has, and renders them.

import type { ComponentType, createElement, ReactNode } from 'react';

type Options = Record<string, string | boolean | undefined>;
type Control = ComponentType<Record<string, unknown>>;

interface BlockProps {
  name: string;
  attributes: Options;
  setAttributes(this: void, changes: Options): void;
}

/** An attribute, as the manifest describes it. */
interface Attribute {
  name: string;
  fieldName: string;
  description: string;
  boolean?: boolean;
  keywords?: string[];
}

/** The editor's own packages, as far as they are used here. */
declare const wp: {
  element: { createElement: typeof createElement };
  blocks: {
    registerBlockType(name: string, settings: object): void;
    getBlockType(name: string): { title: string; attributes: object };
    createBlock(name: string, options?: Options, inner?: unknown[]): unknown;
    cloneBlock(this: void, block: unknown): unknown;
  };
  blockEditor: {
    InspectorControls: Control;
    InnerBlocks: { Content: Control };
    useBlockProps(this: void, props: object): object;
    useInnerBlocksProps(this: void, props: object, settings: object): object;
  };
  components: Record<
    'PanelBody' | 'Notice' | 'SelectControl' | 'TextControl' | 'ToggleControl',
    Control
  >;
  data: {
    useSelect<Value>(
      read: (
        select: (store: string) => {
          getSettings(): { __experimentalFeatures?: { layout?: object } };
        },
      ) => Value,
    ): Value;
  };
};

/** Filled in by the build. */
declare const ELEMENTS: { tagName: string; description: string; attributes: Attribute[] }[];

const ICONS: Record<string, string> = { gate: 'visibility', video: 'video-alt3', timer: 'update' };

const PLACEHOLDER: Attribute = {
  name: 'placeholder',
  fieldName: 'placeholder',
  description: 'Text to show while nobody is looking.',
};

const UNVETTED =
  'This does not poll, as it was saved by somebody who may not write any HTML. If you may, type its address again.';

const h = wp.element.createElement;
const { InspectorControls, InnerBlocks, useBlockProps, useInnerBlocksProps } = wp.blockEditor;
const { PanelBody, Notice, SelectControl, TextControl, ToggleControl } = wp.components;

function controlFor(attribute: Attribute, { attributes, setAttributes }: BlockProps): ReactNode {
  const { name, fieldName, description, boolean, keywords = [] } = attribute;
  const value = attributes[fieldName];
  const props = {
    key: name,
    label: name,
    // An empty box means that an option is not set.
    help: description.replaceAll('`', '').replace('Empty means', 'The word true means'),
    onChange: (changed: string | boolean): void =>
      setAttributes({
        [fieldName]: changed || undefined,
        ...(name === 'poll' && { unvetted: undefined }),
      }),
  };
  if (boolean) return h(ToggleControl, { ...props, checked: Boolean(value) });
  if (!keywords.length) return h(TextControl, { ...props, value: value ?? '' });
  const options = ['', ...keywords].map((word) => ({ value: word, label: word || 'Default' }));
  return h(SelectControl, { ...props, value: value ?? '', options });
}

function edit(described: Attribute[], props: BlockProps): ReactNode {
  const { attributes } = wp.blocks.getBlockType(props.name);
  const widths = wp.data.useSelect(
    (select) => select('core/block-editor').getSettings().__experimentalFeatures?.layout,
  );
  // The theme's own layout, so that inner blocks can be wide or full here too.
  const layout = widths && { type: 'constrained', ...widths };
  const wrapper = useBlockProps({
    className: layout && 'is-layout-constrained',
    style: { maxWidth: layout && 'none', minHeight: '3em', outline: '1px dashed #949494' },
  });
  const controls = described
    .filter(({ fieldName }) => fieldName in attributes)
    .map((each) => controlFor(each, props));
  const notice =
    props.attributes.unvetted && h(Notice, { status: 'warning', isDismissible: false }, UNVETTED);
  return [
    h(InspectorControls, { key: 'options' }, h(PanelBody, { title: 'Options' }, notice, controls)),
    h('div', {
      key: 'content',
      ...useInnerBlocksProps(wrapper, { layout, __experimentalLayout: layout }),
    }),
  ];
}

for (const { tagName, description, attributes } of ELEMENTS) {
  const kind = tagName.replace('visibility-', '');
  const name = `visibility-elements/${kind}`;
  const wrap = (blocks: unknown[]): unknown =>
    wp.blocks.createBlock(
      name,
      {},
      blocks.map((block) => wp.blocks.cloneBlock(block)),
    );
  wp.blocks.registerBlockType(name, {
    title: `Visibility ${kind}`,
    description: description.replaceAll('`', ''),
    icon: ICONS[kind],
    category: 'design',
    supports: { html: false },
    transforms: {
      from: [{ type: 'block', isMultiBlock: true, blocks: ['*'], __experimentalConvert: wrap }],
    },
    edit: (props: BlockProps) => edit([PLACEHOLDER, ...attributes], props),
    save: () => h(InnerBlocks.Content),
  });
}
