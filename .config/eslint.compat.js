// `npm run compat`: the built scripts use no interface that the oldest browsers lack, by MDN's data.

import compat from 'eslint-plugin-compat';
import { OLDEST } from '../scripts/target.js';

export default [
  {
    ...compat.configs['flat/recommended'],
    settings: {
      browsers: OLDEST,
      lintAllEsApis: true,
      // Used only where it is there.
      polyfills: ['navigator.userActivation', 'document.fullscreenElement'],
    },
  },
];
