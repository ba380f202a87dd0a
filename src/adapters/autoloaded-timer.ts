// The autoloader's timer, which fetches the code of `poll` when it first needs that.

import '../timer/lite.js';
import { loadPollingWith } from '../timer/polling.js';

loadPollingWith(() => import('../poll/index.js'));
