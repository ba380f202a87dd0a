import { css, type CSSResult } from '@lit/reactive-element';

// `flow-root` keeps the content's margins inside the room that is kept for unmounted content.
//
// The <div> is the cover, which shows the placeholder and must not move the content. It is:
// - `among` the gate's children where there is no content yet;
// - `over` the content of a block, as a float with no width. Once it is also `flat`, content that
//   clears floats ignores it. In a scroller it is `pinned` in view.
//   WebKit sends no click to a flat float unless it is positioned;
// - a `mirror` of a flex or grid gate, in which any box of ours would be an item;
// - `apart` from any other layout.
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
  .over {
    float: left;
    width: 0;
    min-width: 100%;
    margin-right: -100%;
  }
  .flat {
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
  .perch {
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
  .clipped {
    max-height: 100%;
    overflow: hidden;
  }
`;
