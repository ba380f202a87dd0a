// Snippets of the kinds that people paste. Each calls `note` with what it found.

const NPM = '/test/integration/hosts/node_modules';

/** Each name with its markup, and the last thing that it notes. */
export const PASTED = {
  inline: '<script>note("done")</script>',

  order: `<script defer src="/note.js?order=deferred"></script>
    <script type="module">note("inline module")</script>
    <script type="module" src="/note.js?order=module&slow"></script>
    <script src="/note.js?order=library&slow"></script><script>note("inline")</script>
    <script src="/missing.js"></script><script nomodule src="/note.js?order=old"></script>
    <script type="text/plain">note("unconsented")</script>
    <script defer src="/note.js?order=done"></script>`,

  events: `<script>
      window.addEventListener('load', (event) => note(event.type));
      document.addEventListener('DOMContentLoaded', function (event) {
        note([event.type, this === document, window.late].join());
        addEventListener('load', { handleEvent: () => note('done') });
      });
      { const removed = () => note('removed'); addEventListener('load', removed); removeEventListener('load', removed); }
    </script><script src="/late.js"></script>`,

  onload: '<script>window.onload = () => note("done")</script>',

  module: `<script type="module">
      import '/note.js?module=import&slow';
      document.addEventListener('DOMContentLoaded', () => note('done'));
    </script>`,

  async: '<script async src="/on-load.js"></script>',

  failing: `<link rel="stylesheet" href="/missing.css"><script type="module">import '/missing.js'</script>
    <script type="module">note('done')</script>`,

  imported: `<style>@import '/slow.css';</style><p id="styled"></p>
    <script>note(getComputedStyle($('#styled')).width); note('done')</script>`,

  Leaflet: `<link rel="stylesheet" href="/slow-leaflet.css">
    <script src="${NPM}/leaflet/dist/leaflet.js"></script>
    <div id="map" style="width: 300px; height: 200px"></div>
    <script>
      document.addEventListener('DOMContentLoaded', () => {
        const map = L.map('map').setView([50, 8], 6);
        L.marker([50, 8]).addTo(map).bindPopup('Here', { autoPan: false }).openPopup();
        const box = $('#map').getBoundingClientRect(), marker = $('.leaflet-marker-icon');
        const { left, top } = marker.getBoundingClientRect();
        note([marker.getAttribute('src'), Math.round(left - box.left), Math.round(top - box.top), $('.leaflet-popup').offsetHeight].join());
        note('done');
      });
    </script>`,

  'Chart.js': `<div style="width: 300px"><canvas id="chart"></canvas></div>
    <script src="${NPM}/chart.js/dist/chart.umd.js"></script>
    <script>
      addEventListener('load', () => {
        note(new Chart('chart', { type: 'bar', data: { labels: [1], datasets: [{ data: [1] }] } }).width);
        note('done');
      });
    </script>`,
};

export const NOTES =
  '<script>var notes = {}; var noteFor = (name, text) => (notes[name] ??= []).push(text)</script>';

/** All of them on one page. `wrap` gets each one's markup. */
export const pasteAll = (wrap) =>
  Object.entries(PASTED)
    .map(([name, markup]) => wrap(markup.replaceAll('note(', `noteFor('${name}', `)))
    .join('\n');

export function servePasted(site) {
  const send = (response, type, body, delay) =>
    setTimeout(() => response.writeHead(200, { 'content-type': type }).end(body), delay);
  site.route('/note.js', (_, response, { searchParams }) => {
    const [[name, text]] = searchParams;
    send(
      response,
      'text/javascript',
      `noteFor('${name}', '${text}')`,
      searchParams.has('slow') ? 200 : 0,
    );
  });
  site.route('/late.js', (_, response) =>
    send(response, 'text/javascript', 'var late = "late"', 200),
  );
  site.file(
    '/on-load.js',
    'text/javascript',
    "addEventListener('load', () => noteFor('async', 'done'))",
  );
  site.route('/slow.css', (_, response) =>
    send(response, 'text/css', '#styled { width: 7px }', 400),
  );
  site.route('/slow-leaflet.css', (_, response) =>
    setTimeout(
      () => response.writeHead(302, { location: `${NPM}/leaflet/dist/leaflet.css` }).end(),
      400,
    ),
  );
}
