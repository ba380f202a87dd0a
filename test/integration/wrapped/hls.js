// An HLS stream with sound, made by ffmpeg, and served both live and as a recording. Its picture gets
// brighter by one step a second, which tells what is shown whatever a player's own timeline is.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shell } from '../../support/shell.js';

const SECONDS = 216;

/** So many segments are in the live playlist. */
const WINDOW = 6;

const made = new Map();

function makeSegments(length) {
  const folder = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
  shell(
    `ffmpeg -f lavfi -i "nullsrc=size=64x36:rate=10,geq=16+T:128:128" -f lavfi -i sine -t ${SECONDS} -pix_fmt yuv420p -g 10 ` +
      `-c:v libx264 -qp 5 -c:a aac -f hls -hls_time ${length} -hls_list_size 0 -hls_segment_filename %d.ts all.m3u8`,
    folder,
  );
  const segments = Array.from({ length: SECONDS / length }, (_, n) =>
    readFileSync(`${folder}/${n}.ts`),
  );
  rmSync(folder, { recursive: true });
  return segments;
}

function playlist(length, from, to) {
  const entries = Array.from(
    { length: to - from },
    (_, n) => `#EXTINF:${length},\n${from + n}.ts\n`,
  );
  return `#EXTM3U\n#EXT-X-VERSION:3\n#EXT-X-TARGETDURATION:${length}\n#EXT-X-MEDIA-SEQUENCE:${from}\n${entries.join('')}`;
}

/** Starts the broadcast at `/LENGTH/live.m3u8`, in segments of so many seconds. All of it is `recording.m3u8`. */
export function serveStream(site, length) {
  const type = 'application/vnd.apple.mpegurl';
  if (!made.has(length)) made.set(length, makeSegments(length));
  const segments = made.get(length);
  const send = (response, type, body) =>
    response
      .writeHead(200, {
        'content-type': type,
        'content-length': body.length,
        'cache-control': 'no-store',
      })
      .end(body);
  segments.forEach((bytes, n) =>
    site.route(`/${length}/${n}.ts`, (_, response) => send(response, 'video/mp2t', bytes)),
  );
  site.file(
    `/${length}/recording.m3u8`,
    type,
    `${playlist(length, 0, segments.length)}#EXT-X-ENDLIST\n`,
  );
  const start = Date.now();
  site.route(`/${length}/live.m3u8`, (_, response) => {
    const edge = Math.min(
      WINDOW + Math.floor((Date.now() - start) / 1000 / length),
      segments.length,
    );
    send(response, type, playlist(length, edge - WINDOW, edge));
  });
}

/** Runs in the page. For each video, the seconds by which its picture is behind the page's clock. */
export function delays() {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  return [...document.querySelectorAll('video')].map((video) => {
    pen.drawImage(video, 0, 0);
    return performance.now() / 1000 - (pen.getImageData(0, 0, 1, 1).data[1] * 219) / 255;
  });
}
