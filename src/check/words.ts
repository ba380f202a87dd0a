// Every word that the check shows. A host can replace any of them. What is in braces is filled in.

export const WORDS = {
  title: 'Check this page',
  watching: 'Watching the page…',
  nothingMoves: 'Nothing moves on this page.',
  oneMoves: '1 thing moves on this page.',
  manyMove: '{count} things move on this page.',
  oneRests: '1 rests when unseen.',
  manyRest: '{count} rest when unseen.',
  oneRuns: '1 keeps running.',
  manyRun: '{count} keep running.',
  more: 'There are {count} more.',
  missing:
    'The page script is missing. Put visibility-page.js, 0.6.0 or later, first in the head of this page.',
  away: 'Try as if the visitor were away',
  keep: 'Keep moving',
  paste: 'This lasts until you reload. To make it last, put this on the tag of visibility-page.js:',
  saved: 'Saved.',
  notSaved: 'That was not saved: {error}',
  move: 'Move',
  shrink: 'Shrink',
  expand: 'Expand',
  close: 'Close',

  running: 'Running',
  slowed: 'Slowed',
  stopped: 'Stopped',
  frameRate: 'Frames a second: {count}',
  timerRate: 'Wake-ups a second: {count}',

  animation: 'Animation',
  media: 'Video',
  carousel: 'Slider',
  frames: 'Scripted animation',
  timer: 'Timed change',
  image: 'Animated image',
  iframe: 'Embedded page',
  script: 'Script',
  named: '{thing} “{text}”',
  below: '{thing} below “{text}”',
  atTop: '{thing} near the top',

  reasonUndecided: 'It runs until it has been out of sight for two seconds.',
  reasonSeen: 'It runs because it is on screen, and rests when it is not.',
  reasonKept:
    'It keeps moving because it is an exception, or because its picture is used elsewhere.',
  reasonInput: 'It runs for a moment because of input.',
  reasonDrawsNothing:
    'It draws nothing, so it may be doing work, and only removing the script ends it.',
  reasonSlowTimer:
    'Its timer is too slow to be held back, so turn off its autoplay or use a slider that is known.',
  reasonHiddenTab: 'It is left to the browser because the tab is hidden.',
  reasonNewElements:
    'It moves on to new elements, so it runs until that work is done or the visitor is away.',
  reasonBuildsPicture:
    'It adds to a picture without clearing it, so it runs until the script ends that work.',
  reasonCanvasSeen:
    'It may be moving what a canvas on screen shows, so it rests when that canvas is out of sight too.',
  reasonRequest: 'It sends requests, so it runs on unless the script draws in a separate loop.',
  reasonSound: 'It makes sound, so it runs on unless the script draws in a separate loop.',
  reasonPixels: 'It reads the pixels of a picture, so it runs on until the script stops it.',
  reasonGamepad: 'It reads a gamepad, so it runs on while one is connected.',
  reasonUnseen: 'It rests because it is out of sight.',
  reasonNoInput:
    'It has stopped because it is out of sight and there has been no input for a while.',
  reasonAway: 'It rests because the visitor is away.',
  reasonFaded: 'It has stopped because it is invisible.',
  reasonGate: 'It is slowed because its gate is closed.',
  reasonPlayer: 'It plays on because only a video that is muted and loops is paused.',
  reasonImage: 'No script can pause an animated image, so use a muted video that loops instead.',
  reasonForeignImage:
    'This GIF cannot be read from here, but if it is animated, a muted video that loops could rest in its place.',
  reasonFrame: 'It draws in a page of its own, which needs the page script too.',
  reasonForeignFrame:
    'It comes from another site and cannot be looked into, so load it only on a click if it is heavy.',
};

export type Words = typeof WORDS;

export const fill = (text: string, values: Record<string, string | number>): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
