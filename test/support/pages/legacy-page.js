import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import sinon from 'sinon';

const read = (...files) => files.map((file) => readFileSync(file, 'utf8')).join('\n');

const LIBRARIES = {
  theirs: read(
    ...['core', 'timers'].map((part) => `node_modules/visibilityjs/lib/visibility.${part}.js`),
  ),
  ours: read('dist/visibility.iife.js'),
};

/** Runs `program` in a minimal page with one of the two libraries. Returns what it logged. */
function transcribe(library, program, { start = 'visible', prerendering = false }) {
  const lines = [];
  const [windowEvents, document] = [new EventTarget(), new EventTarget()];
  const window = {
    document,
    Date,
    performance,
    setTimeout,
    clearTimeout,
    setInterval,
    clearInterval,
  };
  const clock = sinon.useFakeTimers({ global: window, toFake: Object.keys(window).slice(1) });
  const log = (...values) => void lines.push(`${clock.now} ${values.join(' ')}`);
  const setState = (state) =>
    state && Object.assign(document, { visibilityState: state, hidden: state !== 'visible' });
  const fire = (type) =>
    [windowEvents, document].forEach((each) => each.dispatchEvent(new Event(type)));

  // Node would rethrow a listener's error, where a browser reports it.
  window.reportError = ({ message }) => log('uncaught', message);
  document.addEventListener = (type, listener) =>
    EventTarget.prototype.addEventListener.call(document, type, (event) => {
      try {
        listener(event);
      } catch (error) {
        window.reportError(error);
      }
    });
  for (const method of ['addEventListener', 'removeEventListener']) {
    window[method] = windowEvents[method].bind(windowEvents);
  }
  setState(start);
  document.prerendering = prerendering;
  runInContext(`var window = this; ${LIBRARIES[library]}`, createContext(window));

  program({
    Visibility: window.Visibility,
    window: window.window,
    document,
    log,
    fire,
    wait: (milliseconds) => clock.tick(milliseconds),
    become(state) {
      setState(state);
      fire('visibilitychange');
    },
  });
  return lines;
}

export const compare = (program, page = {}) => ({
  theirs: transcribe('theirs', program, page),
  ours: transcribe('ours', program, page),
});
