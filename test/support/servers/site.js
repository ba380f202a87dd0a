import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

export const MODULE = '<script type="module" src="/dist/visibility-elements.js"></script>';

/**
 * A web server on loopback. It serves the pages and routes that a test adds, then the files in
 * `folders`, then the project's own.
 */
export async function startSite(...folders) {
  const routes = new Map();
  const requests = [];
  const files = [...folders, '.'].map((folder) => sirv(folder, { dev: true }));
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://site');
    requests.push(url.pathname + url.search);
    const serve = (index) =>
      index < files.length
        ? files[index](request, response, () => serve(index + 1))
        : response.writeHead(404).end();
    if (routes.has(url.pathname)) routes.get(url.pathname)(request, response, url);
    else serve(0);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  const site = {
    server,
    origin,
    /** The same server under a name that browsers take for another site. */
    otherOrigin: origin.replace('127.0.0.1', 'localhost'),
    requests,
    route(path, handler) {
      routes.set(path, handler);
    },
    file(path, type, body, headers) {
      site.route(path, (_, response) =>
        response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body),
      );
      return origin + path;
    },
    /** Serves a page that has the helpers of page-helpers.js. Returns its address. */
    page(markup, headers) {
      const head = '<!doctype html><title>Test</title><link rel="icon" href="/favicon.ico">';
      const helpers = '<script src="/test/support/pages/page-helpers.js"></script>';
      return site.file(`/page-${routes.size}`, 'text/html', head + helpers + markup, headers);
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  site.file('/favicon.ico', 'image/x-icon', '');
  return site;
}
