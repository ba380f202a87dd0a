// What the tests of content filters share.

import { readFileSync } from 'node:fs';

const { tags } = JSON.parse(readFileSync('dist/editors/vscode.html-data.json', 'utf8'));
const namesOf = ({ attributes }) => attributes.map(({ name }) => name).sort();

/** For each tag, what an author may write. Nothing in a post would lift `defer-hydration`. */
export const SAFE_ATTRIBUTES = tags.map((tag) =>
  namesOf(tag).filter((name) => name !== 'poll' && name !== 'defer-hydration'),
);

/** Each tag with every attribute that it has, and a handler that a filter must remove. */
export const everyAttribute = () =>
  tags
    .map((tag) => {
      const attributes = namesOf(tag).map((name) => `${name}="/1"`);
      return `<${tag.name} ${attributes.join(' ')} onclick="x()"></${tag.name}>`;
    })
    .join('');

export function attributesIn(markup) {
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  return [...body.querySelectorAll('[watch]')].map((tag) => tag.getAttributeNames().sort());
}

export async function checkPost(tab) {
  const shows = (text) => $('visibility-gate').innerText.trim() === text;
  await tab.until(shows, 'Live scores');
  await tab.hide();
  await tab.until(() => isShown('[slot=hidden]') && document.title === 'Come back');
  await tab.until(() => !/Live scores/.test($('visibility-gate').innerText));
}
