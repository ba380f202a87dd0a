// Each block's name and options, in the words of somebody who writes no code.

import { choice, flag, seconds, text, toggle, unless, watches, type Control } from './controls.js';
import { wp, type Options } from './wp.js';

const { __ } = wp.i18n;

export interface Block {
  title: string;
  description: string;
  icon: string;
  /** What people search the inserter for. */
  keywords: string[];
  /** What the canvas says while no option is set. */
  hint: string;
  /** What a new block starts with. A default would also change the blocks that are stored. */
  initial?: Options;
  main: Control[];
  /** These are folded away. */
  more: Control[];
}

const pollsThisPage = ({ poll }: Options): boolean => poll === 'true';

/** Setting the address vouches for it. The server marks it again if the user may not. */
const VOUCHED = { unvetted: undefined };

const NEW_TIMER = { interval: '30s' };

/** A stored block may have no interval, which means a second. One that polls already keeps that. */
const startsPolling = ({ poll, interval }: Options): Options => ({
  ...VOUCHED,
  ...(!poll && !interval && NEW_TIMER),
});

const whenOutOfView = watches('viewport', {
  label: __('Pause when scrolled out of view', 'visibility-elements'),
});

/** The options of all three, apart from `whenOutOfView`. */
export const AWAY: Control[] = [
  seconds('idleAfter', {
    label: __('Pause after no input for (seconds)', 'visibility-elements'),
    help: __('Default: never.', 'visibility-elements'),
  }),
  choice(
    'wake',
    { label: __('After no input, go on at', 'visibility-elements') },
    {
      any: __('Any input (default)', 'visibility-elements'),
      click: __('A click, a tap or a key', 'visibility-elements'),
    },
  ),
  watches('focus', { label: __('Pause when another window is in use', 'visibility-elements') }),
  seconds('grace', {
    label: __('Wait before pausing (seconds)', 'visibility-elements'),
    help: __('Default: 0.', 'visibility-elements'),
  }),
  text('viewportMargin', {
    label: __('Margin round the screen', 'visibility-elements'),
    help: __(
      'With 200px, it counts as in view 200 pixels early. Default: 0.',
      'visibility-elements',
    ),
  }),
  text('viewportThreshold', {
    label: __('Share that must be in view', 'visibility-elements'),
    help: __('Such as 50%. Default: any part.', 'visibility-elements'),
  }),
];

export const BLOCKS: Record<string, Block> = {
  gate: {
    title: __('Visibility gate', 'visibility-elements'),
    description: __(
      'Stops the animations and carousels inside it while nobody is looking.',
      'visibility-elements',
    ),
    icon: 'visibility',
    keywords: [
      __('pause', 'visibility-elements'),
      __('idle', 'visibility-elements'),
      __('stop animation', 'visibility-elements'),
      __('slider', 'visibility-elements'),
      __('offscreen', 'visibility-elements'),
      __('battery', 'visibility-elements'),
    ],
    hint: __('The blocks inside rest while the tab is hidden.', 'visibility-elements'),
    initial: { mode: 'pause' },
    main: [
      whenOutOfView,
      toggle(
        {
          label: __('Also slow animations that scripts draw', 'visibility-elements'),
          help: __(
            'For a canvas, a 3D scene or a chart. Adds a small script to this page.',
            'visibility-elements',
          ),
        },
        ({ frameInterval }) => Boolean(frameInterval),
        (on) => ({ frameInterval: on ? '250ms' : undefined }),
      ),
      text('placeholder', { label: __('Text to show while paused', 'visibility-elements') }),
    ],
    more: [
      seconds('frameInterval', {
        label: __("Time between a slowed script's frames (seconds)", 'visibility-elements'),
        help: __('Empty: scripts are not slowed.', 'visibility-elements'),
      }),
      text('hiddenTitle', {
        label: __("Tab's title while it is hidden", 'visibility-elements'),
        help: __("Default: the page's own title.", 'visibility-elements'),
      }),
      choice(
        'mode',
        { label: __('While nobody looks', 'visibility-elements') },
        {
          toggle: __('Hide the content', 'visibility-elements'),
          pause: __('Keep it on screen, at rest', 'visibility-elements'),
          latch: __('Hide it, but only until the first look', 'visibility-elements'),
          unmount: __("Hide it, and remove a template's content", 'visibility-elements'),
        },
      ),
    ],
  },
  video: {
    title: __('Visibility video', 'visibility-elements'),
    description: __(
      'Pauses the videos inside it while nobody is looking, and resumes them afterwards.',
      'visibility-elements',
    ),
    icon: 'video-alt3',
    keywords: [
      __('pause', 'visibility-elements'),
      __('autoplay', 'visibility-elements'),
      __('live stream', 'visibility-elements'),
      __('YouTube', 'visibility-elements'),
      __('player', 'visibility-elements'),
    ],
    hint: __('The videos inside pause while the tab is hidden.', 'visibility-elements'),
    main: [
      whenOutOfView,
      flag('autoplay', {
        label: __('Start playing when seen', 'visibility-elements'),
        help: __(
          'Browsers allow this only for a muted video, until the reader has clicked.',
          'visibility-elements',
        ),
      }),
      choice(
        'resume',
        { label: __('When the reader returns', 'visibility-elements') },
        {
          auto: __('Play on (default)', 'visibility-elements'),
          live: __('Jump to live', 'visibility-elements'),
          manual: __('Stay paused', 'visibility-elements'),
        },
      ),
    ],
    more: [
      flag('keepActive', {
        label: __('Count watching as input', 'visibility-elements'),
        help: __(
          'While a video inside plays, nothing on the page pauses for lack of input.',
          'visibility-elements',
        ),
      }),
      text('group', {
        label: __('Group name', 'visibility-elements'),
        help: __(
          'Of the videos with the same group name, one plays at a time.',
          'visibility-elements',
        ),
      }),
      text('src', {
        label: __('Address of a video file', 'visibility-elements'),
        help: __(
          'Used only if there is no video block inside. The options below apply to this file.',
          'visibility-elements',
        ),
      }),
      flag('controls', { label: __('Show controls', 'visibility-elements') }),
      flag('muted', { label: __('Muted', 'visibility-elements') }),
      flag('loop', { label: __('Loop', 'visibility-elements') }),
      flag('playsinline', { label: __('Play in the page on phones', 'visibility-elements') }),
      text('poster', { label: __('Address of a poster image', 'visibility-elements') }),
      text('preload', {
        label: __('Preload', 'visibility-elements'),
        help: __("none, metadata or auto. Default: the browser's choice.", 'visibility-elements'),
      }),
    ],
  },
  timer: {
    title: __('Visibility timer', 'visibility-elements'),
    description: __(
      'Keeps the blocks inside it fresh, with no reload, while somebody is looking.',
      'visibility-elements',
    ),
    icon: 'update',
    keywords: [
      __('live', 'visibility-elements'),
      __('auto refresh', 'visibility-elements'),
      __('reload', 'visibility-elements'),
      __('update', 'visibility-elements'),
      __('poll', 'visibility-elements'),
    ],
    initial: NEW_TIMER,
    hint: __('Choose in the sidebar where fresh content comes from.', 'visibility-elements'),
    main: [
      toggle(
        {
          label: __('Refresh from this page', 'visibility-elements'),
          help: __(
            'Readers see your changes to the blocks inside without a reload.',
            'visibility-elements',
          ),
        },
        pollsThisPage,
        (on, options) =>
          on ? { ...startsPolling(options), poll: 'true' } : { ...VOUCHED, poll: undefined },
      ),
      unless(
        pollsThisPage,
        text(
          'poll',
          {
            label: __('Refresh from an address', 'visibility-elements'),
            help: __('An address on this site that gives HTML or text.', 'visibility-elements'),
          },
          VOUCHED,
        ),
      ),
      seconds('interval', {
        label: __('Refresh every (seconds)', 'visibility-elements'),
        help: __(
          'Each refresh is a request to your site from each reader, so keep to 30 or more. Empty means 1.',
          'visibility-elements',
        ),
      }),
      whenOutOfView,
    ],
    more: [
      flag('immediate', { label: __('Refresh as soon as the page opens', 'visibility-elements') }),
      seconds('hiddenInterval', {
        label: __('While nobody looks, refresh every (seconds)', 'visibility-elements'),
        help: __('Default: never.', 'visibility-elements'),
      }),
      choice(
        'catchUp',
        { label: __('When the reader returns', 'visibility-elements') },
        {
          due: __('Refresh if it is due (default)', 'visibility-elements'),
          always: __('Always refresh', 'visibility-elements'),
          never: __('Go on waiting', 'visibility-elements'),
        },
      ),
      text('select', {
        label: __('Part of the answer to show', 'visibility-elements'),
        help: __('A CSS selector, such as #scores.', 'visibility-elements'),
      }),
      text('target', {
        label: __('Part of this block to update', 'visibility-elements'),
        help: __('A CSS selector, such as tbody. Default: all of it.', 'visibility-elements'),
      }),
      text('ignoreFields', {
        label: __('Hidden fields that may change', 'visibility-elements'),
        help: __(
          'Their names, with spaces between. List only those that name no record, such as a total.',
          'visibility-elements',
        ),
      }),
      seconds('timeout', {
        label: __('Give up on a request after (seconds)', 'visibility-elements'),
        help: __('Default: 30.', 'visibility-elements'),
      }),
      text('share', {
        label: __('Name for sharing', 'visibility-elements'),
        help: __(
          'Open tabs with the same name make one request between them.',
          'visibility-elements',
        ),
      }),
      flag('aligned', {
        label: __('Refresh on the clock', 'visibility-elements'),
        help: __('With 60 seconds, at each full minute.', 'visibility-elements'),
      }),
      flag('paused', { label: __('Paused', 'visibility-elements') }),
    ],
  },
};
