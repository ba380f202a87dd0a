// Slows the `requestAnimationFrame` loops that draw only inside closed gates.

import { THROTTLE } from '../core/presence/gate-status.js';
import { startThrottle } from './start.js';

if ('requestAnimationFrame' in globalThis && 'document' in globalThis && !(THROTTLE in globalThis))
  startThrottle();
