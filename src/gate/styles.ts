import { css, type CSSResult } from '@lit/reactive-element';

// `flow-root` keeps the content's margins inside the room that is kept for unmounted content.
//
// The <div> shows the placeholder, and must not move the content. It is:
// - `among` the gate's children where there is no content yet;
// - `over` the content of a block, as a float with no width;
// - `flat`, which is such a float with no height either, so that content that clears floats ignores
//   it. WebKit sends it no click unless it is positioned;
// - `pinned`, which is a flat one that stays in view in a gate that scrolls;
// - a `mirror` of a flex or grid gate, in which any box of ours would be an item;
// - `apart` from any other layout.
//
// An `overlay` lies over content that stays on screen, and lets clicks through to that.
//
// A prompt that would be out of view is `shifted`. It is then no longer stretched to a long gate's height.
export const styles: CSSResult = css`
  :host {
    display: flow-root;
  }
  :host([hidden]),
  div[class=''] {
    display: none;
  }
  [inert] {
    visibility: hidden;
  }
  .masked::slotted(*) {
    opacity: 0 !important;
  }
  .among {
    display: contents;
  }
  .overlay {
    position: relative;
    z-index: 2147483647;
    pointer-events: none;
  }
  .overlay ::slotted(*) {
    pointer-events: auto;
  }
  .over,
  .flat,
  .pinned {
    float: left;
    width: 0;
    min-width: 100%;
    margin-right: -100%;
  }
  .flat,
  .pinned {
    position: relative;
    height: 100%;
    margin-bottom: -1e6px;
  }
  .pinned {
    position: sticky;
    top: 0;
  }
  .apart,
  .mirror,
  .anchor {
    position: absolute;
    outline: 0;
  }
  .mirror {
    display: inherit;
    inset: 0 0 auto;
    box-sizing: border-box;
    min-height: 100%;
    padding: inherit;
    flex-flow: inherit;
    grid: inherit;
    gap: inherit;
    place-content: inherit;
    place-items: inherit;
  }
  .shifted {
    min-height: 0;
  }
  .shifted ::slotted(*) {
    position: relative;
    inset: var(--gate-shift);
    height: fit-content;
  }
`;
