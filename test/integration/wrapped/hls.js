// An HLS stream with sound, made by ffmpeg, and served both live and as a recording.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shell } from '../../support/shell.js';

/** Each segment lasts one second. */
const SEGMENTS = 120;

/** So many are in the live playlist. A player that falls further behind would catch up by itself. */
const WINDOW = 30;

function makeSegments() {
  const folder = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
  shell(
    `ffmpeg -f lavfi -i testsrc=size=64x36:rate=10 -f lavfi -i sine -t ${SEGMENTS} -pix_fmt yuv420p -g 10 ` +
      '-c:v libx264 -c:a aac -f hls -hls_time 1 -hls_list_size 0 -hls_segment_filename %d.ts all.m3u8',
    folder,
  );
  const segments = Array.from({ length: SEGMENTS }, (_, n) => readFileSync(`${folder}/${n}.ts`));
  rmSync(folder, { recursive: true });
  return segments;
}

function playlist(from, to) {
  const entries = Array.from(
    { length: to - from },
    (_, n) => `#EXTINF:1,\n/segments/${from + n}.ts\n`,
  );
  return `#EXTM3U\n#EXT-X-VERSION:3\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:${from}\n${entries.join('')}`;
}

let segments;

/** Starts the broadcast at `/live.m3u8`. All of it is at `/recording.m3u8`. */
export function serveStream(site) {
  const type = 'application/vnd.apple.mpegurl';
  (segments ??= makeSegments()).forEach((bytes, n) =>
    site.file(`/segments/${n}.ts`, 'video/mp2t', bytes),
  );
  site.file('/recording.m3u8', type, `${playlist(0, SEGMENTS)}#EXT-X-ENDLIST\n`);
  const start = Date.now();
  site.route('/live.m3u8', (_, response) => {
    const edge = Math.min(8 + Math.floor((Date.now() - start) / 1000), SEGMENTS);
    response
      .writeHead(200, { 'content-type': type })
      .end(playlist(Math.max(edge - WINDOW, 0), edge));
  });
}
