import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const ALL_TEXT = PAGES.map((page) => readFileSync(page, 'utf8')).join('\n');

/** The code block that follows `<!-- snippet NAME -->` in the docs. */
export function snippet(name) {
  const block = new RegExp(
    `<!-- snippet ${name} -->\\s+(?:<!-- prettier-ignore -->\\s+)?\`\`\`\\w+\\n([^]*?)\`\`\``,
  );
  const [, code] = block.exec(ALL_TEXT);
  return code;
}
