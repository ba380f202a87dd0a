// Chromium runs every file. With `--where-engines-differ`, the other engines run only the files that
// test what differs between engines: events, focus, media, layout, scripts and timers.

const FILES = {
  firefox: {
    e2e: `tab-switch gate signals input video players video-in-gate viewport page-layout reach
      templates autoloader other-documents throttle page page-work check-panel poll-state poll-press`,
    wrapped: 'page-work templates',
    desktop: 'focus gestures',
  },
  webkit: {
    e2e: 'tab-switch gate signals input video viewport templates throttle page page-work poll-state',
    desktop: 'focus gestures',
  },
};

/** `file` is a path such as `test/e2e/gate.test.js`. */
export function differsIn(engine, file) {
  const [, folder, name] = /([^/]+)\/([^/]+)\.test\.js$/.exec(file);
  return engine === 'chromium' || (FILES[engine][folder] ?? '').split(/\s+/).includes(name);
}
