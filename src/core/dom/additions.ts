// How the elements mark what they add to a page. `poll` must not take that for the server's.

/** The texts of the two comments around a gate's stamped content. */
export const STAMP_START = 'visibility-gate';
export const STAMP_END = '/visibility-gate';

/** The attribute of the video that a wrapper has made. */
export const OWN_VIDEO = 'data-visibility-video';
