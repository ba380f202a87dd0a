// The blocks in the editor. The server says which options each has, and renders them.

import type { ReactNode } from 'react';
import { AWAY, BLOCKS, type Block } from './blocks.js';
import type { Control } from './controls.js';
import { usePollWarning } from './poll-warning.js';
import { h, wp, type BlockProps, type Options } from './wp.js';

const { __ } = wp.i18n;
const { InspectorControls, InnerBlocks, useBlockProps, useInnerBlocksProps } = wp.blockEditor;

const CAPTION = { padding: '6px 10px', font: '13px/1.5 system-ui, sans-serif', color: '#1e1e1e' };

/** The block's name and settings on the canvas. Readers do not see it. */
function caption(block: Block, options: Options, warning: string | undefined): ReactNode {
  const settings = [...block.main, ...block.more, ...AWAY].map((each) => each.summarise(options));
  return h(
    'div',
    { style: { ...CAPTION, background: warning ? '#fcf0c3' : '#f0f0f0' } },
    h('strong', null, block.title),
    ` · ${settings.filter(Boolean).join(' · ') || block.hint}`,
    warning && h('div', { role: 'status' }, warning),
  );
}

function sidebar(block: Block, props: BlockProps): ReactNode {
  const panel = (title: string, controls: Control[], initialOpen: boolean): ReactNode =>
    h(
      wp.components.PanelBody,
      { title, initialOpen },
      ...controls.map((each) => each.render(props)),
    );
  return h(
    InspectorControls,
    { key: 'options' },
    panel(__('Settings', 'visibility-elements'), block.main, true),
    panel(__('When to pause', 'visibility-elements'), AWAY, false),
    panel(__('More settings', 'visibility-elements'), block.more, false),
  );
}

function edit(block: Block, props: BlockProps): ReactNode {
  const warning = usePollWarning(props);
  const widths = wp.data.useSelect(
    (select) => select('core/block-editor').getSettings().__experimentalFeatures?.layout,
  );
  // The theme's own layout, so that inner blocks can be wide or full here too.
  const layout = widths && { type: 'constrained', ...widths };
  const wrapper = useBlockProps({
    className: layout && 'is-layout-constrained',
    style: { maxWidth: layout && 'none', minHeight: '5em', outline: '1px dashed #949494' },
  });
  const { children, ...inner } = useInnerBlocksProps(wrapper, {
    layout,
    __experimentalLayout: layout,
  });
  return [
    sidebar(block, props),
    h('div', { key: 'content', ...inner }, caption(block, props.attributes, warning), children),
  ];
}

for (const [kind, block] of Object.entries(BLOCKS)) {
  const name = `visibility-elements/${kind}`;
  const { title, description, icon, keywords, initial } = block;
  const wrap = (blocks: unknown[]): unknown =>
    wp.blocks.createBlock(
      name,
      { ...initial },
      blocks.map((each) => wp.blocks.cloneBlock(each)),
    );
  wp.blocks.registerBlockType(name, {
    title,
    description,
    icon,
    keywords,
    category: 'design',
    supports: { html: false },
    variations: initial
      ? [
          {
            name: 'new',
            title,
            description,
            icon,
            keywords,
            isDefault: true,
            attributes: initial,
            scope: ['inserter'],
          },
        ]
      : [],
    transforms: {
      from: [{ type: 'block', isMultiBlock: true, blocks: ['*'], __experimentalConvert: wrap }],
    },
    edit: (props: BlockProps) => edit(block, props),
    save: () => h(InnerBlocks.Content),
  });
}
