export * from './controller/index.js';
// A timer notes its content as the server sent it, so it goes before the others add to that.
export * from './timer/index.js';
export * from './gate/index.js';
export * from './video/index.js';
