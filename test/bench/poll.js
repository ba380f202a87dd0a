// The time from asking for a poll's answer until the page is laid out with it.

import { median } from './times.js';

export const MORPHERS = ['ours', 'idiomorph', 'morphdom'];

/** The element round each list, and one item of it. */
export const LISTS = {
  'rows with ids': [
    '<table><tbody id="list">',
    (n, value) => `<tr id="r${n}"><td>Name ${n}<td>Place<td>${value}<td><a href="#">More</a></tr>`,
  ],
  'plain rows': ['<table><tbody id="list">', (n, value) => `<tr><td>Name ${n}<td>${value}</tr>`],
  'rows with a link and a box': [
    '<table><tbody id="list">',
    (n, value) =>
      `<tr><td><input type="checkbox" name="pick" value="${n}"><td><a href="/${n}">Name ${n}</a><td>${value}</tr>`,
  ],
  fields: ['<div id="list">', (n, value) => `<p><input name="n" value="${n}"> ${value}</p>`],
  options: ['<select id="list">', (n, value) => `<option value="${n}">${value}</option>`],
};

/**
 * With `markup`, the page starts with that, and each answer is the children of its `#list`. Without,
 * it starts empty, and each answer is the whole content. With `hasDraft`, the user has typed in that.
 */
async function timeChanges(name, { markup = '', hasDraft }) {
  const place = () => $(markup ? '#list' : 'main');
  const ask = async () => (await fetch('/list', { cache: 'no-cache' })).text();
  let change;
  if (name === 'ours') {
    await import('/dist/visibility-elements.js');
    $('main').innerHTML =
      `<visibility-timer poll="/list" ${markup && 'target="#list"'} paused>${markup}`;
    change = () =>
      new Promise((done) => {
        $('[poll]').addEventListener('result', done, { once: true });
        $('[poll]').refresh();
      });
  } else if (name === 'idiomorph') {
    const { Idiomorph } = await import('/node_modules/idiomorph/dist/idiomorph.esm.js');
    $('main').innerHTML = markup;
    const options = { morphStyle: 'innerHTML', ignoreActiveValue: !markup };
    change = async () => Idiomorph.morph(place(), await ask(), options);
  } else {
    const { default: morphdom } = await import('/node_modules/morphdom/dist/morphdom-esm.js');
    $('main').innerHTML = markup;
    change = async () => {
      const fresh = Object.assign(place().cloneNode(), { innerHTML: await ask() });
      morphdom(place(), fresh, { childrenOnly: true });
    };
  }
  if (!markup) await change();
  if (hasDraft) Object.assign($('textarea'), { value: 'draft' }).focus();
  const times = [];
  for (let round = 1; round <= 9; round++) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const start = performance.now();
    await change();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    if (!place().textContent.includes(`v${round}`)) throw new Error(`${name} missed a change`);
    if (hasDraft && $('textarea').value !== 'draft') throw new Error(`${name} lost the draft`);
  }
  return times;
}

/** Each answer has the next version in the place of §. Returns the function that gives those. */
function serveVersions(site, markup) {
  let version = 0;
  const next = () => markup.replace('§', `v${version++}`);
  site.route('/list', (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(next()),
  );
  return next;
}

const tableOf = (count, field) =>
  `<table><tbody>${Array.from(
    { length: count },
    (_, n) =>
      `<tr id="r${n}"><td>Name ${n}<td>${n === 7 ? field : 'Place'}<td>${n === count / 2 ? '§' : 0}</tr>`,
  ).join('')}</tbody></table>`;

/** Each comment has a second reply. The last one has the draft, and the value that changes. */
const threadOf = (depth) =>
  Array.from(
    { length: depth },
    (_, n) => `<ul><li><a href="/${n}b">Aside ${n}</a><li><a href="/${n}">Reply ${n}</a>`,
  ).join('') + '§<textarea></textarea>';

/** For each: its markup at a size, in which § changes, and its two sizes. */
export const WHOLE_ANSWERS = {
  'a table with ids': [(count) => tableOf(count, 'Place'), [1000, 10_000]],
  'a table with ids and a draft': [
    (count) => tableOf(count, '<textarea></textarea>'),
    [1000, 10_000],
  ],
  'a thread with a draft': [threadOf, [20, 200]],
};

export async function changeWhole(tab, site, name, content, size) {
  const markup = WHOLE_ANSWERS[content][0](size);
  serveVersions(site, markup);
  return median(await tab.evaluate(timeChanges, name, { hasDraft: markup.includes('<textarea') }));
}

export async function changeOne(tab, site, name, list, count) {
  const [holder, item] = LISTS[list];
  const items = Array.from({ length: count }, (_, n) => item(n, n === count / 2 ? '§' : 0));
  const next = serveVersions(site, items.join(''));
  return median(await tab.evaluate(timeChanges, name, { markup: holder + next() }));
}

const formOf = (count, row) =>
  `<form><table><tbody>${Array.from({ length: count }, (_, n) => row(n)).join('')}</tbody></table><button>Go</button></form>`;

const tickAll = () =>
  document.querySelectorAll('[type=checkbox]').forEach((box) => (box.checked = true));
const typeOne = () => Object.assign($('textarea'), { value: 'draft' }).focus();

const boxRow = (id) => (n, page) =>
  `<tr ${id}="r${page + n}"><td><input type="checkbox" name="ids" value="${page + n}"><td>Name ${page + n}</tr>`;
const linkRow = (id) => (n, page) =>
  `<tr ${id}="r${n + 9}"><td><a href="/${n}?at=${page}">Name ${n}</a><td>${n === 7 ? '<textarea></textarea>' : ''}</tr>`;

/** For each: a row of the first or the second answer, and what the user does in between. */
export const WORST_ANSWERS = {
  'every row ticked, and a new page of rows with ids': [boxRow('id'), tickAll],
  'every row ticked, and a new page of rows without': [boxRow('title'), tickAll],
  'the same, with the focus on their button': [
    boxRow('id'),
    `${tickAll}, () => $('button').focus()`,
  ],
  'a row on top of a formset, with no input': [
    (n, page) =>
      `<tr id="r${n + 9 - page / 1e6}"><td><input type="hidden" name="form-${n}-id" value="${n + 9 - page / 1e6}"><td><input id="id_form-${n}-note" name="form-${n}-note"></tr>`,
    () => {},
  ],
  'a draft, while every link of rows with ids changes': [linkRow('id'), typeOne],
  'a draft, while every link of rows without changes': [linkRow('title'), typeOne],
};

export async function changeAll(tab, site, content, count) {
  const [row, use] = WORST_ANSWERS[content];
  const [first, second] = [1e6, 2e6].map((page) => formOf(count, (n) => row(n, page)));
  site.file('/list', 'text/html', second);
  await tab.evaluate(async (first) => {
    await import('/dist/visibility-elements.js');
    $('main').innerHTML = `<visibility-timer poll="/list" paused>${first}`;
  }, first);
  await tab.evaluate(`() => [${use}].forEach((action) => action())`);
  return tab.evaluate(async () => {
    document.body.getBoundingClientRect();
    const start = performance.now();
    $('[poll]').refresh();
    await new Promise((done) => $('[poll]').addEventListener('result', done));
    return performance.now() - start;
  });
}
