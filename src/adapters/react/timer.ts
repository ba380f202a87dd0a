import '../../timer/index.js';

export * from './timer-lite.js';
