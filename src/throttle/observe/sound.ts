import type { Calls } from './calls.js';
import { wrapMethods } from './wrap.js';

export const SOUND_SOURCES = 'AudioScheduledSourceNode AudioBufferSourceNode';

/** Hears that a call starts or schedules a Web Audio sound. */
export function watchWebAudio(calls: Calls): void {
  wrapMethods(`${SOUND_SOURCES} AudioParam`, /^start|AtTime$/, () => {
    calls.noteChange(document);
    calls.noteWork('sound');
  });
}
