import '../src/index.ts';
import { startThreeElements } from './first-screen.js';
import { startSharedPoll } from './shared-poll.js';
import { startTimeline } from './timeline.js';

startThreeElements(document.querySelector('#three'));
startTimeline(document.querySelector('#timeline'));
startSharedPoll(document.querySelector('#poll'));
