import { css, type CSSResult } from 'lit';

// `flow-root` keeps the content's margins inside the size that is held while away. The classes are
// explained in shutter.ts.
export const styles: CSSResult = css`
  :host {
    display: flow-root;
  }
  :host([hidden]),
  [hidden]:not(.boxed) {
    display: none;
  }
  slot[inert] {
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
    width: 100%;
    margin-right: -100%;
  }
  .pinned {
    position: sticky;
    top: 0;
  }
  .apart,
  .boxed,
  .perch {
    position: absolute;
    outline: 0;
  }
  .boxed {
    display: inherit;
    inset: 0;
    padding: inherit;
    flex-flow: inherit;
    grid: inherit;
    columns: inherit;
    gap: inherit;
    place-content: inherit;
    place-items: inherit;
  }
  .boxed[hidden] {
    content-visibility: hidden;
  }
  .boxed[hidden='until-found'] {
    content-visibility: auto;
  }
`;
