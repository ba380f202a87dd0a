import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { MODULE } from '../support/servers/site.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { waitFor } from '../support/wait.js';

inBrowsers('a stamped template', {}, (browser) => {
  const stamped = (content) =>
    `${MODULE}<visibility-gate mode="unmount"><template>${content}</template></visibility-gate>`;
  const note = (name) => `seen.results.push('${name}');`;
  const external = (name, attributes = '', code = note(name)) =>
    `<script ${attributes} src="${browser.site.file(`/${name}.js`, 'text/javascript', code)}"></script>`;

  it('runs its scripts in the order that the page would, on each return', async () => {
    const scripts = `${external('deferred', 'defer')}${external('library')}
      <script>${note('inline')}</script><script src="/missing.js"></script>
      ${external('old', 'nomodule')}${external('unconsented', 'type="text/plain"')}
      <div>${external('plugin')}</div><script>${note('last')}</script>`;
    const order = ['library', 'inline', 'plugin', 'last', 'deferred'];
    const results = async (tab, count) => {
      await tab.until((count) => seen.results.length >= count, count);
      return (await tab.seen()).results;
    };
    assert.deepEqual(await results(await browser.open(scripts), 5), order);
    await browser.closeTabs();

    const tab = await browser.open(stamped(scripts));
    assert.deepEqual(await results(tab, 5), order);
    await tab.hide();
    await tab.show();
    assert.deepEqual(await results(tab, 10), [...order, ...order]);
  });

  for (const attributes of ['', 'defer', 'type="module"']) {
    it(`is not held up by a script ${attributes} that hangs in another gate`, async () => {
      browser.site.route('/hangs.js', () => {});
      const tab = await browser.open(MODULE);
      await tab.evaluate(
        (markup) => document.body.append(new Range().createContextualFragment(markup)),
        stamped(`<script ${attributes} src="/hangs.js"></script>`) +
          stamped(`${external('second', 'defer')}<script type="module">${note('module')}</script>`),
      );
      await tab.until(() => seen.results.join() === 'second,module');
    });
  }

  it("calls a script's load listeners once for each stamp, and leaves the page its own methods", async () => {
    const tab = await browser.open(
      `<script>addEventListener('load', () => { ${note('page')} })</script>` +
        stamped(`<script>addEventListener('load', () => { ${note('stamped')} })</script>`),
    );
    await tab.until(() => seen.results.length === 2);
    await tab.hide();
    await tab.show();
    await tab.until(() => seen.results.length > 2);
    assert.deepEqual((await tab.seen()).results, ['page', 'stamped', 'stamped']);
    assert.deepEqual(
      await tab.evaluate(() =>
        [window, document].map((each) => Object.hasOwn(each, 'addEventListener')),
      ),
      [false, false],
    );
  });

  it('cannot erase the page with document.write, and says so once', async () => {
    const write = 'document.open(); document.write("<p>Advert"); document.writeln("</p>");';
    const tab = await browser.open(
      `<h1>Page</h1>${stamped(
        `<script>${write}</script>${external('advert', '', write)}<script>${note('done')}</script>`,
      )}`,
    );
    await tab.until(() => seen.results.length);
    const { messages, errors } = await tab.seen();
    assert.deepEqual([messages.length, errors], [1, []]);
    assert.match(messages[0], /document\.write.*iframe/);
    assert.deepEqual(
      await tab.evaluate(() => [document.body.innerText.trim(), Object.hasOwn(document, 'write')]),
      ['Page', false],
    );
  });

  const frame = readFileSync('docs/demo.png');
  const part = Buffer.concat([
    Buffer.from(`content-type: image/png\r\ncontent-length: ${frame.length}\r\n\r\n`),
    frame,
    Buffer.from('\r\n--frame\r\n'),
  ]);
  const STREAMS = {
    "a camera's stream": {
      markup: '<img src="/stream" width="100">',
      type: 'multipart/x-mixed-replace; boundary=frame',
      body: Buffer.concat([Buffer.from('--frame\r\n'), part, part]),
      // Firefox closes the connection when the next frame arrives.
      more: part,
    },
    'a video': {
      markup: '<video preload="auto" muted autoplay><source src="/stream"></video>',
      type: 'video/webm',
      body: readFileSync('demo/clip.webm').subarray(0, 20_000),
    },
  };
  for (const [name, { markup, type, body, more }] of Object.entries(STREAMS)) {
    // WebKit keeps such a stream open, whatever is done to its image.
    if (more && browser.name === 'webkit') continue;
    it(`ends the download of ${name} when it is unmounted`, async () => {
      const streams = new Set();
      const path = `/stream-${type.length}`;
      browser.site.route(path, (_, response) => {
        streams.add(response.on('close', () => streams.delete(response)));
        response.writeHead(200, { 'content-type': type }).write(body);
        const sending = more && setInterval(() => response.write(more), 100);
        response.on('close', () => clearInterval(sending));
      });
      // A stream would keep the page from ever finishing its load.
      const tab = await browser.open(stamped(''));
      await tab.evaluate(
        (markup) => void ($('[mode]').innerHTML = `<template>${markup}</template>`),
        markup.replace('/stream', path),
      );
      await waitFor(() => streams.size, 'the download begins');
      await tab.hide();
      await waitFor(() => !streams.size, 'the download ends');
      await tab.show();
      await waitFor(() => streams.size, 'the download begins again');
    });
  }
});
