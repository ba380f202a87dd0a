// The classic script: it gives the functions a global name, and opens the panel.

import { checkPage, openCheck } from './index.js';

Object.assign(globalThis, { VisibilityCheck: { checkPage, openCheck } });
if ('document' in globalThis) openCheck();
