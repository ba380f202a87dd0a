import { pageSignal } from '../core/presence/signals/page.js';
import { untracked } from '../core/time/zone.js';
import { releaseAll } from '../throttle/held.js';
import { install } from '../throttle/install.js';
import { AFTER_INPUT, inputAt } from '../throttle/loop.js';
import { clearTimeout, setTimeout } from '../throttle/native.js';
import { captured, CONTEXTS, sound } from '../throttle/output.js';
import { wrapTimers } from '../throttle/timers.js';
import { wrapMethods } from '../throttle/wrap.js';
import { logSeenLoops } from './log.js';
import { restUnseen, resumeOutsideGates } from './moving.js';
import { frameRule, timerRule } from './rules.js';
import { settings, type PageSettings } from './settings.js';
import { forgetLayout, isSeen, watchViewport } from './sight.js';
import { hasSound, listenForSound, notePlayer, watchIdleness } from './user.js';

/** No event tells of all that starts, or that is shown. So the page is searched this often. */
const SEARCH_INTERVAL = 900;

let nextSearch: number | undefined;
let isReviewDue = false;

function review(): void {
  isReviewDue = false;
  forgetLayout();
  if (performance.now() < inputAt + AFTER_INPUT && !document.hidden) resumeOutsideGates();
  else restUnseen();
  logSeenLoops(isSeen);
  releaseAll();
}

/** Once for all that changes in one script. */
function reviewSoon(): void {
  if (!isReviewDue) void Promise.resolve().then(review);
  isReviewDue = true;
}

/** A hidden tab is searched once, and then gets no wake-up. */
function search(): void {
  clearTimeout(nextSearch);
  if (!document.hidden) nextSearch = untracked(() => setTimeout(search, SEARCH_INTERVAL));
  listenForSound();
  reviewSoon();
}

/** Hears of the output that the throttle alone need not know of. */
function wrapMedia(): void {
  wrapMethods<HTMLMediaElement>('HTMLMediaElement', /^play$/, (player) => {
    notePlayer(player);
    if (hasSound(player)) sound();
  });
  wrapMethods<Node>('HTMLMediaElement', /capture/i, (player) => captured.add(player));
  // A video or a canvas may be kept out of sight, and copied to a canvas that is on screen.
  wrapMethods<{ canvas: Node }>(
    CONTEXTS,
    /^(drawImage|tex(Sub)?Image)/,
    ({ canvas }, _, ...args) => {
      for (const source of args)
        if (source instanceof Node && source !== canvas) captured.add(source);
    },
  );
}

/** Returns the function that changes the settings. */
export function start(): (changes: PageSettings) => void {
  watchViewport(reviewSoon);
  install({ ...frameRule, changed: reviewSoon });
  wrapTimers(timerRule);
  wrapMedia();
  pageSignal.subscribe(search);
  return (changes) => {
    Object.assign(settings, changes);
    if ('idleAfter' in changes) watchIdleness(settings.idleAfter, search);
    reviewSoon();
  };
}
