import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

/** Bundles JSX against the installed tarball and one major version of React, in development mode. */
function bundle(contents, react, options) {
  return buildSync({
    stdin: { contents, loader: 'tsx', resolveDir: import.meta.dirname },
    absWorkingDir: import.meta.dirname,
    alias: react === 18 ? { react: 'react18', 'react-dom': 'react-dom18' } : {},
    jsx: 'automatic',
    bundle: true,
    write: false,
    ...options,
  }).outputFiles[0].text;
}

/** Renders `element` to HTML here in Node, where there is no DOM. */
export function renderOnServer(source, element, react) {
  const contents = `${source}
    import { renderToString } from 'react-dom/server';
    export const markup = renderToString(${element});`;
  const module = {};
  const code = bundle(contents, react, { platform: 'node', format: 'cjs' });
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports.markup;
}

/** A page that holds the server's HTML and hydrates it in StrictMode. */
export function hydratingPage(site, source, element, react) {
  const script = bundle(
    `${source}
    import { StrictMode, useEffect, version } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    function App() {
      useEffect(() => void (window.hydratedBy = parseInt(version)));
      return ${element};
    }
    window.rerender = () => window.root.render(<StrictMode><App /></StrictMode>);
    window.root = hydrateRoot(document.querySelector('main'), <StrictMode><App /></StrictMode>);`,
    react,
  );
  const url = site.file(`/hydrate-${react}.js`, 'text/javascript', script);
  return `<main>${renderOnServer(source, element, react)}</main><script src="${url}"></script>`;
}
