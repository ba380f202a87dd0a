import { providePolling } from '../timer/polling.js';
import { TimerPoller } from './poller.js';

providePolling(TimerPoller);
