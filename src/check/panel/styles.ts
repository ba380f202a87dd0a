/** The build minifies what has this tag. */
const css = String.raw;

// Sizes are in pixels, because a page may set any size for `rem`.
const STYLES = css`
  :host {
    all: initial !important;
    position: fixed !important;
    z-index: 2147483647 !important;
  }
  * {
    box-sizing: border-box;
  }
  [hidden],
  p:empty,
  ul:empty {
    display: none !important;
  }
  .panel {
    --paper: #fff;
    --inset: #f1f3f7;
    --line: #c9cfda;
    --text: #17203a;
    --muted: #4d5871;
    --link: #1a4fc4;
    --rests: #08664a;
    --runs: #8f4400;
    position: fixed;
    display: flex;
    flex-direction: column;
    width: min(380px, calc(100vw - 16px));
    max-height: min(600px, calc(100vh - 56px));
    border: 1px solid var(--line);
    border-radius: 12px;
    outline: none;
    background: var(--paper);
    box-shadow:
      0 0 0 1px #0002,
      0 8px 32px #0004;
    color: var(--text);
    font:
      14px/1.4 system-ui,
      sans-serif;
    overflow-wrap: anywhere;
  }
  @media (prefers-color-scheme: dark) {
    .panel {
      --paper: #1b2236;
      --inset: #2a334d;
      --line: #4a5675;
      --text: #eef1f8;
      --muted: #b6c0d6;
      --link: #9dbcff;
      --rests: #6fe0b4;
      --runs: #ffc070;
    }
  }
  @media (max-width: 600px) {
    .panel {
      max-height: 55vh;
    }
  }
  @media print {
    .panel,
    .outline {
      display: none;
    }
  }
  [data-corner~='top'] {
    top: 48px;
  }
  [data-corner~='bottom'] {
    bottom: 8px;
  }
  [data-corner~='left'] {
    left: 8px;
  }
  [data-corner~='right'] {
    right: 8px;
  }
  h2,
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  button {
    min-height: 28px;
    padding: 0 8px;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--link);
    font: inherit;
    cursor: pointer;
  }
  button:focus-visible,
  input:focus-visible {
    outline: 2px solid var(--link);
    outline-offset: 1px;
  }
  .header {
    display: flex;
    align-items: center;
    padding: 8px 8px 0 16px;
    font-size: 13px;
  }
  h2 {
    flex: 1;
    color: var(--muted);
    font: inherit;
  }
  .summary {
    padding: 2px 16px 12px;
    font-size: 16px;
    font-weight: 600;
  }
  .details {
    overflow: auto;
    overscroll-behavior: contain;
  }
  .note,
  label {
    padding: 0 16px 12px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--link);
  }
  li {
    display: block;
    padding: 8px 16px 10px;
    border-top: 1px solid var(--line);
  }
  li p,
  .note,
  .rate {
    color: var(--muted);
    font-size: 13px;
  }
  .name {
    padding: 0;
    font-weight: 600;
    line-height: 1.6;
    text-align: start;
  }
  button.name:hover {
    text-decoration: underline;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    margin-top: 6px;
    font-size: 13px;
  }
  .state {
    padding: 1px 8px;
    border-radius: 10px;
    background: var(--inset);
    font-weight: 600;
  }
  [data-tone='rests'] {
    color: var(--rests);
  }
  [data-tone='runs'] {
    color: var(--runs);
  }
  .keep {
    margin-inline-start: auto;
    border: 1px solid var(--line);
  }
  .keep[aria-pressed='true'] {
    background: var(--link);
    color: var(--paper);
  }
  .message:not(:empty) {
    padding: 10px 16px;
    border-radius: 0 0 12px 12px;
    background: var(--inset);
    font-size: 13px;
  }
  code {
    display: block;
    margin-top: 4px;
    font-family: ui-monospace, monospace;
    user-select: all;
  }
  .outline {
    position: fixed;
    box-shadow:
      inset 0 0 0 3px #2f6bff,
      0 0 0 2px #fff,
      0 0 0 5px #2f6bff;
    pointer-events: none;
  }
`;

/** A constructed sheet needs no exception in a Content-Security-Policy. Safari has those from 16.4. */
export function addStyles(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) {
    root.append(Object.assign(document.createElement('style'), { textContent: STYLES }));
    return;
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
}
