// The generated parts of the docs: tables after `<!-- reference TAG -->`, and copies of the
// examples after `<!-- file PATH -->`.

import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { format } from 'prettier';
import { createManifest, elementsOf } from './manifest.js';

export const PAGES = ['gate', 'video', 'timer', 'shared-attributes', 'frameworks'].map(
  (name) => `docs/${name}.md`,
);

const code = (text) => (text ? `\`${text}\`` : '');

function table(headings, rows) {
  if (!rows.length) return '';
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  return `${[headings, headings.map(() => '---'), ...rows].map(line).join('')}\n`;
}

function list(title, rows) {
  if (!rows.length) return '';
  return `${title}:\n\n${rows.map(([name, meaning]) => `- ${name}: ${meaning}\n`).join('')}\n`;
}

/** `include` picks the element's own rows, or the rows that all three inherit. */
function tables({ attributes, members, events, slots }, include) {
  const defaultOf = (item) => (item.boolean ? '' : code(item.default?.replaceAll("'", '')));
  const hasNoAttribute = ({ name }) => !attributes.some(({ fieldName }) => fieldName === name);
  return [
    table(
      ['Attribute', 'Default', 'Meaning'],
      attributes
        .filter(include)
        .map((item) => [code(item.name), defaultOf(item), item.description]),
    ),
    list(
      'Members',
      members
        .filter(include)
        .filter(hasNoAttribute)
        .map((item) => [code(item.name + (item.kind === 'method' ? '()' : '')), item.description]),
    ),
    list(
      'Events',
      events
        .filter(include)
        .map((item) => [`${code(item.name)} (${code(item.type.text)})`, item.description]),
    ),
    list(
      'Slots',
      slots.filter(include).map((item) => [code(item.name) || 'default', item.description]),
    ),
  ].join('');
}

function fill(page, marker, render) {
  const block = new RegExp(`(<!-- ${marker} (\\S+) -->)[^]*?(?=<!-- /${marker})`, 'g');
  return page.replace(block, (_, start, name) => `${start}\n\n${render(name)}`);
}

function tablesOf(tag) {
  const elements = elementsOf(createManifest());
  if (tag === 'shared') return tables(elements[0], (item) => item.inheritedFrom);
  return tables(
    elements.find(({ tagName }) => tagName === tag),
    (item) => !item.inheritedFrom,
  );
}

function copyOf(path) {
  return `\`\`\`${extname(path).slice(1)}\n${readFileSync(path, 'utf8')}\`\`\`\n\n`;
}

/** Returns the page with its generated parts up to date. */
export function withReference(page) {
  const updated = fill(fill(page, 'reference', tablesOf), 'file', copyOf);
  return format(updated, { parser: 'markdown', singleQuote: true, printWidth: 100 });
}
