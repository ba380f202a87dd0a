// The manual as web pages beside the demo, from the same Markdown that the package ships.

import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';

const STYLE = `:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
  body { max-width: 50rem; margin: auto; padding: 1rem } img { max-width: 100% }
  pre, table { display: block; overflow: auto } pre { padding: 1rem; background: #8882 }
  table { border-collapse: collapse } th, td { padding: 0.3rem 0.6rem; border: 1px solid #8886 }`;

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'link') token.href = token.href.replace(/^([^:]*)\.md\b/, '$1.html');
  },
  renderer: {
    heading({ tokens, depth, text }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

const pageOf = (file) => `<!doctype html><html lang="en"><meta charset="utf-8">
  <meta name="viewport" content="width=device-width"><title>visibility-elements</title>
  <style>${STYLE}</style>${markdown.parse(readFileSync(file, 'utf8'))}`;

/** Each file under its name on the web, with a function that gives its content. */
function files() {
  const sources = [
    'README.md',
    'CHANGELOG.md',
    'LICENSE',
    ...readdirSync('docs').map((name) => `docs/${name}`),
  ];
  return sources.map((file) =>
    file.endsWith('.md')
      ? [file.replace(/md$/, 'html'), () => pageOf(file)]
      : [file, () => readFileSync(file)],
  );
}

/** A plugin for Vite. */
export const manual = {
  name: 'manual',
  configureServer({ middlewares }) {
    for (const [name, read] of files()) {
      middlewares.use(`/${name}`, (_, response) => response.end(read()));
    }
  },
  generateBundle() {
    for (const [fileName, read] of files())
      this.emitFile({ type: 'asset', fileName, source: read() });
  },
};
